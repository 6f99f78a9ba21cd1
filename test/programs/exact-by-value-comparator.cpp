#include <bits/stdc++.h>
using namespace std;

struct Heavy {
  int key;
  static int copies, alive;
  Heavy(int k) : key(k) { ++alive; }
  Heavy(const Heavy& h) : key(h.key) { ++copies, ++alive; }
  Heavy& operator=(const Heavy& h) { key = h.key; ++copies; return *this; }
  ~Heavy() { --alive; }
};
int Heavy::copies = 0, Heavy::alive = 0;
struct ByValue { bool operator()(Heavy a, Heavy b) const { return a.key < b.key; } };
struct ByReference { bool operator()(const Heavy& a, const Heavy& b) const { return a.key < b.key; } };

template <class Compare>
void run() {
  Heavy::copies = 0;
  set<Heavy, Compare> s;
  for (int i = 0; i < 20; i++) s.insert(i * 7 % 20);
  cout << Heavy::copies << ' ';
  vector<Heavy> v(s.rbegin(), s.rend());
  sort(v.begin(), v.end(), Compare());
  cout << Heavy::copies << ' ';
  priority_queue<Heavy, vector<Heavy>, Compare> q;
  for (auto& h : v) q.push(h);
  q.pop();
  cout << Heavy::copies << ' ';
  cout << max(v[0], v[1], Compare()).key << min({v[2], v[3]}, Compare()).key << ' ' << Heavy::copies << ' ' << Heavy::alive << '\n';
}

int main() {
  run<ByValue>();
  run<ByReference>();
  cout << Heavy::alive << '\n';
}
