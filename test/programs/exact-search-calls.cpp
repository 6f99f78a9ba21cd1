#include <bits/stdc++.h>
using namespace std;

int main() {
  vector<int> v{1, 3, 3, 3, 5, 8, 8, 13, 21, 34, 55};
  auto less = [](int a, int b) { printf("%d<%d ", a, b); return a < b; };
  printf("-> %td\n", lower_bound(v.begin(), v.end(), 8, less) - v.begin());
  printf("-> %td\n", upper_bound(v.begin(), v.end(), 3, less) - v.begin());
  auto [lo, hi] = equal_range(v.begin(), v.end(), 3, less);
  printf("-> %td\n", hi - lo);
  printf("-> %d\n", binary_search(v.begin(), v.end(), 4, less));
  int a[] = {7, 2, 9, 2, 9, 4, 1};
  auto mm = minmax_element(a, a + 7, less);
  printf("-> %td %td\n", mm.first - a, mm.second - a);
  printf("-> %td\n", max_element(begin(a), end(a), less) - a);
  printf("-> %td\n", is_sorted_until(a, a + 7, less) - a);
  printf("-> %d\n", max({3, 8, 5}, less));
  printf("-> %d\n", clamp(7, 1, 5, less));
  vector<int> w{3, 4, 8, 60}, out;
  set_union(v.begin(), v.end(), w.begin(), w.end(), back_inserter(out), less);
  printf("-> %zu\n", out.size());
  merge(w.begin(), w.end(), v.begin(), v.begin() + 6, out.begin(), less);
  printf("-> %d\n", includes(v.begin(), v.end(), w.begin(), w.end(), less));
  printf("-> %d\n", lexicographical_compare(v.begin(), v.end(), out.begin(), out.end(), less));
  printf("-> %d\n", next_permutation(a, a + 7, less));
  printf("-> %d\n", prev_permutation(a, a + 7, less));
  auto r = ranges::minmax(a, less);
  printf("-> %d %d\n", r.min, r.max);
}
