#include <bits/stdc++.h>
using namespace std;

int main() {
  const int n = 24;
  int score[n], order[n];
  for (int i = 0; i < n; i++) score[i] = (i * 7) % 4, order[i] = i;
  sort(order, order + n, [&](int a, int b) { return score[a] > score[b]; });
  for (int i : order) printf("%d ", i);
  puts("");
  // Not a strict weak order, but too short to leave the range.
  vector<pair<int, int>> p{{3, 1}, {1, 3}, {2, 2}, {0, 5}, {4, 4}, {1, 1}};
  sort(p.begin(), p.end(), [](auto a, auto b) { return a.first < b.first && a.second < b.second; });
  for (auto [x, y] : p) printf("(%d,%d)", x, y);
  vector<double> d{3, NAN, 1, 2, NAN, 0};
  sort(d.begin(), d.end());
  for (double x : d) printf(" %g", isnan(x) ? -1 : x);
  vector<int> small{3, 1, 2, 3, 0};
  stable_sort(small.begin(), small.end(), [](int a, int b) { return a - b; });
  for (int x : small) printf(" %d", x);
  vector<int> shown{5, 2, 4, 1};
  sort(shown.begin(), shown.end(), [&](const int& a, const int& b) {
    for (int x : shown) printf("%d", x);
    printf(" ");
    return a < b;
  });
}
