#include <bits/stdc++.h>
using namespace std;

struct Runner { char name; int time; };
ostream& operator<<(ostream& out, const vector<Runner>& v) {
  for (const Runner& r : v) out << r.name << r.time << ' ';
  return out << '\n';
}
int byTime(const void* a, const void* b) { return ((const Runner*)a)->time - ((const Runner*)b)->time; }

int main() {
  vector<Runner> all;
  for (int i = 0; i < 26; i++) all.push_back({char('a' + i), (i * i + 3) % 5});
  auto faster = [](const Runner& a, const Runner& b) { return a.time < b.time; };
  auto v = all;
  partial_sort(v.begin(), v.begin() + 7, v.end(), faster);
  cout << v;
  v = all;
  ranges::partial_sort(v, v.begin() + 7, {}, &Runner::time);
  cout << v;
  vector<Runner> top(6);
  partial_sort_copy(all.begin(), all.end(), top.begin(), top.end(), faster);
  cout << top;
  ranges::partial_sort_copy(all, top, faster);
  cout << top;
  v = all;
  sort(v.rbegin(), v.rend(), faster);
  cout << v;
  v = all;
  partition(v.begin(), v.end(), [](Runner r) { return r.time > 3; });
  cout << v;
  v = all;
  qsort(v.data(), v.size(), sizeof(Runner), byTime);
  cout << v;
  Runner wanted{'?', 4};
  cout << static_cast<Runner*>(bsearch(&wanted, v.data(), v.size(), sizeof wanted, byTime))->name << '\n';
  deque<Runner> d(all.begin(), all.end());
  ranges::sort(d, greater<>(), &Runner::time);
  cout << vector<Runner>(d.begin(), d.end());
  list<Runner> l(all.begin(), all.end());
  l.sort(faster);
  cout << vector<Runner>(l.begin(), l.end());
}
