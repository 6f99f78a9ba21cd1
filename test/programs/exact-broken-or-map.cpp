#include <bits/stdc++.h>
using namespace std;

struct Cell { int row, col; };
struct Sloppy {
  bool operator()(const Cell& a, const Cell& b) const { return a.row < b.row || a.col < b.col; }
};

int main() {
  map<Cell, int, Sloppy> visits;
  unsigned seed = 7;
  for (int i = 0; i < 25; i++) {
    seed = seed * 1103515245u + 12345u;
    visits[{int(seed >> 16) % 3, int(seed >> 20) % 3}]++;
  }
  cout << visits.size() << " entries\n";
  for (const auto& [c, n] : visits) cout << '(' << c.row << ',' << c.col << ")x" << n << ' ';
  cout << '\n';
  for (int r = 0; r < 3; r++)
    for (int c = 0; c < 3; c++) {
      auto range = visits.equal_range({r, c});
      cout << visits.count({r, c}) << distance(range.first, range.second) << ' ';
    }
  try {
    cout << visits.at({2, 0}) << visits.at({0, 2}) << visits.at({9, 9}) << '\n';
  } catch (const out_of_range& e) {
    cout << e.what() << '\n';
  }
  cout << visits.erase({1, 1}) << ' ' << visits.size() << '\n';
}
