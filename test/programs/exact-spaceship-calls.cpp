#include <bits/stdc++.h>
using namespace std;

struct Version {
  int major, minor;
  strong_ordering operator<=>(const Version& o) const {
    cout << '[' << major << minor << '|' << o.major << o.minor << ']';
    if (auto c = major <=> o.major; c != 0) return c;
    return minor <=> o.minor;
  }
  bool operator==(const Version& o) const { cout << "=="; return major == o.major && minor == o.minor; }
};
struct Old {
  int v;
  bool operator<(const Old& o) const { cout << v << '<' << o.v << ' '; return v < o.v; }
};

int main() {
  set<Version, greater<>> s{{1, 2}, {1, 0}, {2, 0}};
  cout << '\n' << s.contains({1, 0}) << '\n' << s.count(Version{1, 2}) << '\n';
  set<pair<Old, int>> p;
  p.insert({{1}, 5});
  p.insert({{1}, 3});
  p.insert({{0}, 9});
  cout << '\n';
  set<Version> a{{1, 1}, {3, 3}}, b = a;
  cout << '\n' << (a == b) << (a < b) << (a >= b) << '\n';
  vector<tuple<int, Old>> t{{1, {4}}, {1, {2}}, {0, {7}}};
  sort(t.begin(), t.end());
  cout << '\n' << max(Version{1, 1}, Version{1, 3}).minor << '\n';
}
