// Small programs that the tests of the command line, the server and the editor share. Nothing here needs Node.

export const POINT = `struct Point {
  int x;
  int y;
  bool operator<(const Point& o) const {
    return x < o.x || y < o.y;
  }
};
`;

export const LAWFUL_POINT = POINT.replace('x < o.x || y < o.y', 'x != o.x ? x < o.x : y < o.y');

export const POINT_SET_MAIN = `int main() {
  std::set<Point> points;
  points.insert({0, 1});
  points.insert({1, 0});
}
`;

/** The fault is on line 7. */
export const BROKEN_SET = `#include <set>\n\n${POINT}\n${POINT_SET_MAIN}`;
export const LAWFUL_SET = `#include <set>\n\n${LAWFUL_POINT}\n${POINT_SET_MAIN}`;

export const MISSING_HASH = `#include <unordered_map>

int main() {
  std::unordered_map<std::pair<int, int>, int> visits;
  visits[{1, 2}] = 3;
}
`;

export const MISSING_ORDER = `#include <map>

struct Point {
  int x;
  int y;
};

int main() {
  std::map<Point, int> visits;
  visits[{1, 2}] = 3;
}
`;

/** Adding `const` is a safe fix. */
export const NON_CONST_ORDER = LAWFUL_SET.replace('o) const {', 'o) {');

export const JOB_QUEUE = `#include <queue>
#include <vector>

struct Job { int cost; int id; };
struct ByCost {
  bool operator()(const Job& a, const Job& b) const {
    return a.cost != b.cost ? a.cost < b.cost : a.id > b.id;
  }
};

int main() {
  std::priority_queue<Job, std::vector<Job>, ByCost> jobs;
  jobs.push({2, 1});
}
`;
