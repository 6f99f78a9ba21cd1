#include <bits/stdc++.h>
using namespace std;

struct Counter : public map<string, int> {
  using map::map;
  int total() const {
    int sum = 0;
    for (const_iterator it = begin(); it != end(); ++it) sum += it->second;
    return sum;
  }
  void add(const key_type& k) { ++(*this)[k]; }
};
class Tags : private set<string> {
 public:
  using set<string>::size;
  using set<string>::begin;
  using set<string>::end;
  Tags& operator+=(const string& t) { insert(t); return *this; }
};
struct Reversed : greater<int> {};
struct Point { int x, y; };
template <>
struct std::less<Point> {
  bool operator()(const Point& a, const Point& b) const { return a.y < b.y; }
};

int main() {
  Counter c{{"x", 2}};
  c.add("y"), c.add("x");
  map<string, int> plain = c;
  cout << c.total() << plain.size() << (plain == c) << ranges::distance(c) << '\n';
  Tags t;
  (t += "b") += "a";
  for (auto& s : t) cout << s << t.size();
  set<int, Reversed> r{1, 3, 2};
  set<Point> points{{1, 9}, {2, 3}};
  priority_queue<Point> highest(points.begin(), points.end());
  cout << *r.begin() << points.begin()->x << highest.top().x << '\n';
}
