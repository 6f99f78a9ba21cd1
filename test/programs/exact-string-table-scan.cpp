#include <bits/stdc++.h>
using namespace std;

struct Eq {
  bool operator()(const string& a, const string& b) const { ++calls; return a == b; }
  static int calls;
};
int Eq::calls = 0;

int main() {
  unordered_map<string, int, hash<string>, Eq> m;
  for (int i = 0; i < 26; i++) {
    string key = string(1, char('a' + i)) + to_string(i * i);
    Eq::calls = 0;
    if (i % 3 == 0) m[key] = i;
    else if (i % 3 == 1) m.insert({key, i});
    else m.emplace(key, i);
    int inserting = Eq::calls;
    m.count("a0");
    cout << i << ':' << inserting << ',' << Eq::calls - inserting << ' ';
  }
  cout << '\n';
  for (auto it = m.begin(); it != m.end();) it = it->second % 4 == 0 ? m.erase(it) : next(it);
  for (const auto& [k, v] : m) cout << k << '@' << m.bucket(k) << ' ';
  cout << '\n' << hash<string>{}("hello") << ' ' << hash<string_view>()("") << ' ' << hash<int>()(-2) << '\n';
  unordered_multimap<string, int> mm;
  for (int i = 0; i < 30; i++) mm.emplace(string(1, "xyzzy"[i % 5]), i);
  for (auto& e : mm) cout << e.first << e.second << ' ';
}
