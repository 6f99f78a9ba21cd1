#include <bits/stdc++.h>
using namespace std;

struct Approx {
  double eps;
  bool operator()(double a, double b) const { return fabs(a - b) > eps && a < b; }
};

int main() {
  vector<double> values{1.0, 1.08, 1.16, 1.24, 0.92};
  sort(values.begin(), values.end());
  map<size_t, int> sizes;
  do {
    set<double, Approx> s(values.begin(), values.end(), Approx{0.1});
    ++sizes[s.size()];
  } while (next_permutation(values.begin(), values.end()));
  for (auto [size, times] : sizes) cout << size << " elements in " << times << " orders\n";
  const double nan = numeric_limits<double>::quiet_NaN();
  unordered_set<double> u{nan, nan, 0.0, -0.0};
  multiset<double> m{2, nan, 1, 3};
  cout << u.size() << u.count(nan);
  for (double d : m) cout << ' ' << (isnan(d) ? -1 : d);
  map<float, int> steps;
  for (float x = 0; x < 1; x += 0.1f) steps[x];
  cout << ' ' << steps.size() << steps.count(0.7f) << steps.count(0.5f) << '\n';
}
