#include <bits/stdc++.h>
using namespace std;

using State = array<int, 2>;
struct StateHash {
  size_t operator()(State const& s) const noexcept { return hash<long long>()((long long)s[0] << 32 | unsigned(s[1])); }
};
enum Tile : char { Wall = '#', Open = '.' };
const vector<string> maze = {"..#.", ".#..", "....", "#.#."};
const map<char, pair<int, int>> moves = {{'D', {1, 0}}, {'L', {0, -1}}, {'R', {0, 1}}, {'U', {-1, 0}}};

int main() {
  unordered_map<State, string, StateHash> route{{{0, 0}, ""}};
  priority_queue<tuple<int, int, int>, vector<tuple<int, int, int>>, greater<>> open;
  open.emplace(0, 0, 0);
  while (not open.empty()) {
    int d, r, c;
    tie(d, r, c) = open.top();
    open.pop();
    for (auto& [letter, step] : moves) {
      State next{r + step.first, c + step.second};
      if (min(next[0], next[1]) < 0 or max(next[0], next[1]) > 3 or maze[next[0]][next[1]] == Wall) continue;
      if (route.emplace(next, route.at({r, c}) + letter).second) open.push({d + 1, next[0], next[1]});
    }
  }
  cout << route[{0, 3}] << ' ' << route.size() << '\n';
  map<Tile, size_t> tiles;
  for (auto& row : maze) for (Tile t : {Wall, Open}) tiles[t] += ranges::count(row, t);
  set<vector<string>> seen{maze};
  map<bool, set<char>> vertical;
  for (auto [k, v] : moves) vertical[v.first].emplace(k);
  cout << tiles[Wall] << seen.count(maze) << *vertical[true].rbegin() << '\n';
}
