#include <bits/stdc++.h>
using namespace std;

struct NotLess { bool operator()(int a, int b) const { return !(a < b); } };

int main() {
  set<int, NotLess> s;
  for (int x : {10, 20, 10, 30, 20}) cout << s.insert(x).second;
  cout << ' ' << s.size() << ' ' << s.count(10) << ' ' << s.erase(20) << " :";
  for (int x : s) cout << ' ' << x;
  auto it = find(s.begin(), s.end(), 20);
  s.erase(it);
  cout << " | " << s.size() << '\n';
  priority_queue<int, vector<int>, NotLess> q;
  for (int x : {4, 1, 4, 2, 1}) q.push(x);
  while (!q.empty()) { cout << q.top(); q.pop(); }
  vector<int> sorted{9, 7, 7, 7, 3};
  cout << ' ' << lower_bound(sorted.begin(), sorted.end(), 7, NotLess()) - sorted.begin()
       << upper_bound(sorted.begin(), sorted.end(), 7, NotLess()) - sorted.begin()
       << binary_search(sorted.begin(), sorted.end(), 7, NotLess()) << is_sorted(sorted.begin(), sorted.end(), NotLess()) << '\n';
}
