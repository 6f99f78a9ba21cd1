#include <bits/stdc++.h>
using namespace std;

struct Staff { int floor, desk; };
struct ByPlace {
  typedef int is_transparent;
  bool operator()(Staff a, Staff b) const { cout << "ss "; return tie(a.floor, a.desk) < tie(b.floor, b.desk); }
  bool operator()(Staff a, int floor) const { cout << 's' << a.floor << a.desk << ' '; return a.floor < floor; }
  bool operator()(int floor, Staff b) const { cout << 'f' << b.floor << b.desk << ' '; return floor < b.floor; }
};

int main() {
  set<Staff, ByPlace> office;
  for (int i = 0; i < 9; i++) office.insert(office.end(), {i / 3, i % 3});
  cout << '\n' << office.count(1) << '\n' << office.contains(2) << '\n' << office.find(0)->desk << '\n';
  auto [a, b] = office.equal_range(2);
  cout << distance(a, b) << '\n' << office.upper_bound(0)->floor << '\n' << office.count({1, 1}) << '\n';
  map<Staff, char, ByPlace> initials{{{1, 1}, 'x'}, {{1, 2}, 'y'}};
  cout << '\n' << initials.count(1) << '\n' << initials.contains(1) << '\n';
  multiset<Staff, ByPlace> crowd(office.begin(), office.end());
  cout << '\n' << crowd.contains({2, 0}) << '\n';
  cout << distance(office.begin(), lower_bound(office.begin(), office.end(), 2, ByPlace())) << '\n';
}
