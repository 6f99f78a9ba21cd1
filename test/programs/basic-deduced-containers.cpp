#include <bits/stdc++.h>
using namespace std;

bool longer(const string& a, const string& b) { return a.size() != b.size() ? a.size() > b.size() : a < b; }

int main() {
  set primes{7, 2, 5, 3};
  vector v{4, 8, 8, 1};
  multiset bag(v.begin(), v.end());
  map ages{pair{"ann"s, 31}, pair{"bob"s, 27}};
  priority_queue low(greater<int>{}, v);
  priority_queue high(v.begin(), v.end());
  set down({1, 2, 3}, greater{});
  unordered_set seen{3, 4};
  cout << *primes.begin() << bag.count(8) << ages["bob"] << low.top() << high.top() << *down.begin() << seen.contains(4) << '\n';
  set<string, decltype(&longer)> byPointer(longer);
  set<string, function<bool(const string&, const string&)>> byFunction(longer);
  set<string, decltype([](const auto& a, const auto& b) { return a.back() < b.back(); })> byLast;
  for (auto w : {"to", "be", "or", "not", "that", "is"}) byPointer.insert(w), byFunction.emplace(w), byLast.insert(w);
  for (auto& w : byPointer) cout << w << ' ';
  cout << equal(byPointer.begin(), byPointer.end(), byFunction.begin()) << '\n';
  for (auto& w : byLast) cout << w << ' ';
  cout << byPointer.key_comp()("abc", "z") << ages.value_comp()(*ages.begin(), *ages.rbegin()) << '\n';
}
