#include <bits/stdc++.h>
using namespace std;

template <class Table>
void show(const char* name, const Table& t) {
  cout << name << ' ' << t.size() << '/' << t.bucket_count() << ' ' << t.load_factor() << ':';
  for (auto x : t) cout << ' ' << x;
  cout << '\n';
}

int main() {
  unordered_set<int> a{10, 20, 30, 40, 50};
  show("list", a);
  vector<int> v(20);
  iota(v.begin(), v.end(), -7);
  unordered_set<int> b(v.begin(), v.end());
  show("range", b);
  unordered_multiset<int> c{1, 2, 1, 3, 1, 14, 2};
  show("multi", c);
  c.insert(v.begin(), v.begin() + 12);
  show("multi more", c);
  unordered_set<long long> d(100);
  d.insert({1LL << 40, -1, 103, 0});
  show("sized", d);
  d.rehash(0);
  show("shrunk", d);
  d.max_load_factor(0.25);
  d.insert(7);
  show("sparse", d);
  b = {1, 2, 3};
  show("assigned", b);
  b.clear();
  show("cleared", b);
  auto e = move(a);
  show("moved to", e);
  show("moved from", a);
  a.reserve(3);
  a.merge(e);
  show("merged", a);
  unordered_set<double> f{0.5, -0.0, 3.25, 1e9, 0.1};
  show("double", f);
  unordered_set<char> g;
  for (char ch : string("the quick brown fox")) g.insert(ch);
  show("char", g);
}
