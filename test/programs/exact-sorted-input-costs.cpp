#include <bits/stdc++.h>
using namespace std;

template <typename Fill>
void measure(const char* label, Fill fill) {
  unsigned long comparisons = 0;
  auto counting = [&comparisons](int a, int b) { ++comparisons; return a < b; };
  map<int, int, decltype(counting)> m(counting);
  fill(m);
  printf("%-12s size %3zu, %5lu comparisons\n", label, m.size(), comparisons);
}

int main() {
  constexpr int N = 200;
  measure("ascending", [](auto& m) { for (int i = 0; i < N; i++) m.insert({i, i}); });
  measure("descending", [](auto& m) { for (int i = N; i--;) m.emplace(i, i); });
  measure("hint end", [](auto& m) { for (int i = 0; i < N; i++) m.emplace_hint(m.end(), i, i); });
  measure("hint wrong", [](auto& m) { for (int i = 0; i < N; i++) m.insert(m.begin(), {i, i}); });
  measure("hint last", [](auto& m) { auto it = m.end(); for (int i = 0; i < N; i++) it = m.try_emplace(it, i * 7 % N, i); });
  measure("assign", [](auto& m) { for (int i = 0; i < N; i++) m.insert_or_assign(m.end(), i % 50, i); });
  measure("subscript", [](auto& m) { for (int i = 0; i < N; i++) m[i * i % 101]++; });
  measure("check first", [](auto& m) { for (int i = 0; i < N; i++) if (!m.contains(i % 90)) m[i % 90] = 1; else m.at(i % 90)++; });
}
