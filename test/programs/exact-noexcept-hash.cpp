#include <bits/stdc++.h>
using namespace std;

struct Id { int n; bool operator==(const Id& o) const { cout << n << "=" << o.n << ' '; return n == o.n; } };
template <>
struct std::hash<Id> {
  size_t operator()(const Id& id) const noexcept { cout << 'h' << id.n << ' '; return id.n % 4; }
};

int main() {
  unordered_set<Id> s;
  for (int n : {1, 5, 2, 9, 5, 4}) { s.insert({n}); cout << "| "; }
  cout << '\n';
  s.erase({5});
  s.erase(s.begin());
  cout << '\n';
  s.rehash(20);
  cout << '\n';
  auto copy = s;
  cout << '\n' << (copy == s) << '\n';
  auto node = s.extract({9});
  node.value().n = 13;
  s.insert(move(node));
  cout << '\n';
  s.swap(copy);
  cout << '\n';
  auto lambda = [](int x) { cout << 'L' << x << ' '; return size_t(x / 2); };
  unordered_multiset<int, decltype(lambda)> m(2, lambda);
  for (int n : {4, 5, 4, 8, 4}) m.insert(n);
  cout << m.count(4) << ' ' << m.erase(4) << ' ' << m.bucket_count() << '\n';
}
