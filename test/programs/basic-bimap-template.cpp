#include <bits/stdc++.h>
using namespace std;

template <class L, class R, template <class...> class Map = map>
class Bimap {
  Map<L, R> right_;
  Map<R, L> left_;

 public:
  bool add(const L& l, const R& r) {
    if (right_.count(l) || left_.count(r)) return false;
    right_.emplace(l, r), left_.emplace(r, l);
    return true;
  }
  optional<R> right(const L& l) const {
    if (auto it = right_.find(l); it != right_.cend()) return it->second;
    return nullopt;
  }
  auto begin() const { return left_.begin(); }
  auto end() const { return left_.end(); }
};
template <class K, class V, class C>
multimap<V, K> invert(const map<K, V, C>& m) {
  multimap<V, K> out;
  transform(m.begin(), m.end(), inserter(out, out.end()), [](const pair<K, V>& p) { return pair<V, K>(p.second, p.first); });
  return out;
}
template <class M>
typename M::mapped_type getOr(const M& m, const typename M::key_type& k, typename M::mapped_type d = {}) {
  typename M::const_iterator it = m.find(k);
  return it == m.end() ? d : it->second;
}

int main() {
  Bimap<int, string> codes;
  Bimap<char, int, unordered_map> letters;
  cout << codes.add(44, "uk") << codes.add(33, "fr") << codes.add(1, "uk") << letters.add('a', 1) << codes.right(33).value_or("?") << '\n';
  for (auto& [name, code] : codes) cout << name << code;
  cout << ranges::count_if(codes, [](auto& e) { return e.second > 40; }) << '\n';
  map<string, int, greater<string>> goals{{"a", 2}, {"b", 1}, {"c", 2}};
  for (auto& [n, who] : invert(goals)) cout << n << who << ' ';
  cout << getOr(goals, "b") << getOr(goals, "q") << getOr(goals, "q", 7) << '\n';
}
