#include <bits/stdc++.h>
using namespace std;

void show(span<const int> v) {
  for (int x : v) printf("%d ", x);
  putchar('\n');
}

int main() {
  const vector<int> v{3, 3, 1, 4, 4, 4, 2, 3};
  vector<int> out;
  unique_copy(v.begin(), v.end(), back_inserter(out));
  remove_copy(v.begin(), v.end(), back_inserter(out), 4);
  replace_copy_if(v.begin(), v.begin() + 4, back_inserter(out), [](int x) { return x > 2; }, 0);
  rotate_copy(v.begin(), v.begin() + 2, v.begin() + 5, back_inserter(out));
  generate_n(back_inserter(out), 2, rand);
  show(out);
  deque<int> d;
  reverse_copy(v.begin(), v.end(), front_inserter(d));
  out.assign(d.begin(), d.end());
  out.erase(shift_left(out.begin(), out.end(), 2), out.end());
  fill(out.begin(), shift_right(out.begin(), out.end(), 1), 9);
  move_backward(out.begin(), out.end() - 1, out.end());
  ranges::rotate(out, out.end() - 1);
  ranges::replace(out, 4, 0);
  for_each_n(out.begin(), 2, [](auto& x) { x = -x; });
  show(out);
  string s = "one two  three", vowels = "aeiou";
  printf("%td %c %d\n", find_first_of(s.begin() + 1, s.end(), vowels.begin(), vowels.end()) - s.begin(),
         *find_if_not(s.begin() + 7, s.end(), ::isspace), equal(s.begin(), s.begin() + s.size() / 2, s.rbegin()));
  forward_list<int> f(v.begin(), v.end());
  partition(f.begin(), f.end(), [](int x) { return x % 2 == 0; });
  double real[8];
  copy(f.begin(), f.end(), real);
  partial_sum(real, real + 8, real, [](double a, double b) { return a / 2 + b; });
  printf("%.3f %d\n", real[7], lexicographical_compare_three_way(v.begin(), v.end(), d.begin(), d.end()) == 0);
  vector<vector<int>> grid(2, vector<int>(2));
  fill(grid.begin(), grid.end(), vector<int>{1, 2});
  ranges::for_each(grid, ranges::reverse);
  pair<int, int> cells[2];
  fill(cells, cells + 2, make_pair(1, 2));
  int lo, hi;
  tie(lo, hi) = minmax(grid[1][0], cells[1].first);
  printf("%d %d %d\n", lo, hi, clamp(hi, 5, 9));
}
