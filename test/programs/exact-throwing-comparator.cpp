#include <bits/stdc++.h>
using namespace std;

struct Picky {
  bool operator()(int a, int b) const {
    if (a == 13 || b == 13) throw invalid_argument("unlucky");
    return a < b;
  }
};
struct Guard { string name; Guard(string n) : name(n) {} Guard(const Guard& g) : name(g.name + "'") {} ~Guard() { cout << '~' << name << ' '; } };

int main() {
  map<int, Guard, Picky> m;
  m.emplace(13, "first");
  try { m.try_emplace(1, "second"); } catch (const exception& e) { cout << e.what() << '\n'; }
  try { m.emplace_hint(m.end(), 2, "third"); } catch (const exception& e) { cout << e.what() << '\n'; }
  vector<pair<int, Guard>> source;
  source.reserve(2);
  source.emplace_back(1, "a");
  source.emplace_back(13, "b");
  try { map<int, Guard, Picky> n(source.begin(), source.end()); } catch (...) { cout << "range\n"; }
  vector<int> v{9, 4, 7, 13, 1};
  try { sort(v.begin(), v.end(), Picky()); } catch (logic_error&) { for (int x : v) cout << x << ' '; }
  priority_queue<int, vector<int>, Picky> q;
  q.push(5);
  try { q.push(13); } catch (...) { cout << q.size() << q.top() << '\n'; }
}
