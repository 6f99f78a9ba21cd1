#include <bits/stdc++.h>
using namespace std;

template <typename T, typename Compare = less<T>>
class TopK {
  size_t k;
  multiset<T, Compare> kept;

 public:
  explicit TopK(size_t k, Compare c = Compare()) : k(k), kept(c) {}
  template <typename... Args>
  void offer(Args&&... args) {
    kept.emplace(forward<Args>(args)...);
    if (kept.size() > k) kept.erase(begin(kept));
  }
  vector<T> best() const { return {kept.rbegin(), kept.rend()}; }
};
template <typename K, typename V>
ostream& operator<<(ostream& os, const pair<K, V>& p) { return os << p.first << ':' << p.second; }
template <typename T, typename C, typename A>
ostream& operator<<(ostream& os, const set<T, C, A>& s) {
  for (auto it = s.begin(); it != s.end(); ++it) os << (it == s.begin() ? "{" : ", ") << *it;
  return os << '}';
}
set<int> evens(int n) {
  if (n == 0) return {};
  auto rest = evens(n - 1);
  rest.insert(rest.end(), 2 * n);
  return rest;
}

int main() {
  TopK<pair<int, string>> top(2);
  top.offer(3, "c"), top.offer(9, "z"), top.offer(5, "m");
  for (auto& p : top.best()) cout << p << ' ';
  auto shorter = [](auto&& a, auto&& b) { return a.size() > b.size(); };
  TopK<string, decltype(shorter)> brief(1, shorter);
  brief.offer(4, 'x'), brief.offer("yo");
  cout << brief.best().at(0) << evens(3) << set<pair<char, int>, greater<>, allocator<pair<char, int>>>{{'a', 1}, {'b', 0}} << '\n';
  auto s = evens(6);
  auto it = s.begin();
  advance(it, s.size() / 2);
  s.erase(s.begin(), it);
  set<int>::reverse_iterator back(s.find(12));
  cout << s << *back << *rbegin(s) << is_same_v<decltype(s)::value_type, int> << '\n';
}
