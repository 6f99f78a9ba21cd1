#include <bits/stdc++.h>
using namespace std;

struct AtMost { bool operator()(int a, int b) const { return a <= b; } };

int main() {
  set<int, AtMost> s{5, 5, 3, 8, 3};
  cout << s.size() << ':';
  for (int x : s) cout << ' ' << x;
  cout << "\nfind " << (s.find(5) != s.end()) << " lower " << *s.lower_bound(5) << " upper " << *s.upper_bound(5) << '\n';
  s.erase(s.upper_bound(5));
  cout << s.erase(3) << s.size() << '\n';
  map<int, int, less_equal<int>> m;
  for (int k : {2, 1, 3, 1}) m[k] += 10;
  for (auto& kv : m) cout << kv.first << '=' << kv.second << ' ';
  cout << m.size() << m.insert_or_assign(2, 0).second << m.try_emplace(7).second << '\n';
  multiset<int, greater_equal<>> ms;
  for (int k : {4, 4, 9, 1, 4}) ms.insert(k);
  cout << ms.count(4) << distance(ms.begin(), ms.end()) << '\n';
}
