#include <bits/stdc++.h>
using namespace std;

struct Tag { int key; char tag; };
auto byKey = [](const Tag& a, const Tag& b) { return a.key < b.key; };

int main() {
  multiset<Tag, decltype(byKey)> s(byKey);
  auto print = [&] { for (auto [k, t] : s) cout << k << t << ' '; cout << '\n'; };
  for (char c = 'a'; c < 'g'; c++) s.insert({c % 3, c});
  s.insert(s.begin(), {1, 'X'});
  s.insert(s.end(), {1, 'Y'});
  s.emplace_hint(next(s.find({1, 0}), 2), Tag{1, 'Z'});
  print();
  s.insert(s.extract({1, 0}));
  s.insert(s.begin(), s.extract(prev(s.end())));
  print();
  unordered_multimap<int, char> u;
  for (char c = 'a'; c < 'k'; c++) u.insert({c % 3, c});
  u.emplace_hint(u.find(1), 1, 'H');
  u.insert(u.begin(), {2, 'B'});
  u.rehash(40);
  for (auto [it, end] = u.equal_range(1); it != end; ++it) cout << it->second;
  for (auto& e : u) cout << ' ' << e.first << e.second;
}
