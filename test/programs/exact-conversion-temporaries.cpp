#include <bits/stdc++.h>
using namespace std;

struct Name {
  string text;
  Name(const char* t) : text(t) { cout << "(make " << text << ')'; }
  Name(const Name& n) : text(n.text) { cout << "(copy " << text << ')'; }
  Name(Name&& n) noexcept : text(move(n.text)) { cout << "(move " << text << ')'; }
  friend bool operator<(const Name& a, const Name& b) { return a.text < b.text; }
  friend bool operator==(const Name& a, const Name& b) { return a.text == b.text; }
};
struct H { size_t operator()(const Name& n) const { return n.text.size(); } };

int main() {
  map<Name, int> m;
  m["a"] = 1; cout << '\n';
  m["a"] = 2; cout << '\n';
  m.emplace("a", 3); cout << '\n';
  m.try_emplace("b", 3); cout << '\n';
  m.insert({"c", 4}); cout << '\n';
  m.insert(make_pair("d", 5)); cout << '\n';
  m.insert(pair<Name, int>("e", 5)); cout << '\n';
  m.insert(*m.begin()); cout << '\n';
  m.count("z"); cout << '\n';
  for (const pair<Name, int>& p : m) cout << p.second; cout << '\n';
  unordered_set<Name, H> u;
  u.insert("x"); cout << '\n';
  u.emplace("x"); cout << '\n';
  const char* more[] = {"y", "x"};
  set<Name> s(more, more + 2); cout << '\n';
  unordered_map<Name, int, H> um;
  um.insert({"k", 1}); cout << '\n';
  um.insert({"k", 2}); cout << '\n';
  vector<pair<Name, int>> pairs(m.begin(), next(m.begin(), 2)); cout << '\n';
  um.insert(pairs.begin(), pairs.end()); cout << '\n';
  um.insert(pairs.begin(), pairs.end()); cout << '\n';
  um.insert(pairs[0]); cout << '\n';
  multiset<Name> ms{"p", "q"}; cout << '\n';
}
