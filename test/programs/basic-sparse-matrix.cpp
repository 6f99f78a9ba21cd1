#include <bits/stdc++.h>
using namespace std;

class Matrix {
  map<size_t, map<size_t, double>> rows;

 public:
  double& operator()(size_t r, size_t c) { return rows[r][c]; }
  Matrix operator*(const Matrix& o) const {
    Matrix out;
    for (const auto& [i, row] : rows)
      for (const auto& [k, a] : row)
        if (auto it = o.rows.find(k); it != end(o.rows))
          for (const auto& [j, b] : it->second) out(i, j) += a * b;
    return out;
  }
  void prune() {
    for (auto& r : rows) erase_if(r.second, [](auto const& e) { auto const& [c, v] = e; return abs(v) < 1e-9; });
    erase_if(rows, [](const pair<const size_t, map<size_t, double>>& r) { return r.second.empty(); });
  }
  bool operator==(const Matrix&) const = default;
  void print() const { for (auto& [i, row] : rows) for (auto [j, v] : row) printf("(%zu,%zu)=%.2f ", i, j, v); }
};
map<int, long long> memo = {{0, 0}, {1, 1}};
long long fib(int n) { return memo.count(n) ? memo[n] : memo[n] = fib(n - 1) + fib(n - 2); }
set<int> layers[3];

int main() {
  Matrix a;
  a(0, 0) = a(0, 1) = a(1, 0) = 1;
  a(1, 1) = -1;
  Matrix b = a * a, c = b;
  b.prune();
  b.print();
  cout << (b == c) << fib(80) << '\n';
  for (int i = 0; i < 10; i++) layers[i % 3].insert(i);
  layers[0].swap(layers[2]);
  map<int, int> order;
  order[5] = order.size();
  cout << *layers[0].begin() << order[5] << '\n';
}
