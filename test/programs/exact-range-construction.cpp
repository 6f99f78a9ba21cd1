#include <bits/stdc++.h>
using namespace std;

struct Loud {
  bool operator()(int a, int b) const { cout << a << '<' << b << ' '; return a < b; }
};

int main() {
  vector<int> v{5, 1, 5, 9, 3};
  set<int, Loud> a(v.begin(), v.end());
  cout << '\n';
  vector<long> w{2, 4, 6, 3};
  a.insert(w.begin(), w.end());
  cout << '\n';
  multiset<int, Loud> b(v.rbegin(), v.rend());
  cout << '\n';
  vector<pair<int, char>> p{{3, 'a'}, {4, 'b'}, {1, 'c'}, {3, 'd'}};
  map<int, char, Loud> m(p.begin(), p.end());
  cout << '\n';
  multimap<int, char, Loud> mm(m.begin(), m.end());
  cout << '\n';
  mm.insert(p.begin(), p.end());
  cout << '\n';
  copy(v.begin(), v.end(), inserter(b, b.begin()));
  cout << '\n';
  m.insert(p[1]);
  m.insert(pair<const int, char>(7, 'x'));
  m.insert(make_pair(8L, 'y'));
  m.insert(m.begin(), make_pair(0, 'z'));
  cout << '\n';
  a.merge(b);
  cout << '\n' << a.size() << ' ' << b.size() << ' ' << b.count(5) << '\n';
  for (auto [k, c] : mm) cout << k << c << ' ';
}
