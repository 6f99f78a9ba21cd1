#include <bits/stdc++.h>
using namespace std;

struct Point {
  int x, y;
  bool operator==(const Point& o) const { ++equalities; return x == o.x && y == o.y; }
  inline static long equalities = 0;
};
struct Xor { size_t operator()(const Point& p) const { return hash<int>()(p.x) ^ hash<int>()(p.y); } };
struct Zero { size_t operator()(const Point&) const noexcept { return 0; } };
struct Good { size_t operator()(const Point& p) const noexcept { return size_t(p.x) * 1000003u + p.y; } };

template <class Hash>
void run(const string& name) {
  Point::equalities = 0;
  unordered_set<Point, Hash> s;
  for (int x = -4; x < 5; x++)
    for (int y = -4; y < 5; y++) s.insert({x, y});
  size_t longest = 0;
  for (unsigned b = 0; b < s.bucket_count(); b++) longest = max(longest, s.bucket_size(b));
  cout << left << setw(5) << name << longest << ' ' << Point::equalities << " first";
  int shown = 0;
  for (auto it = s.begin(); shown < 4; ++it, ++shown) cout << " (" << it->x << ',' << it->y << ')';
  cout << '\n';
}

int main() {
  run<Xor>("xor");
  run<Zero>("zero");
  run<Good>("good");
}
