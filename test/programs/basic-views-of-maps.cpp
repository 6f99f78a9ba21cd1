#include <bits/stdc++.h>
using namespace std;

int main() {
  map<string, int> stock{{"nut", 12}, {"bolt", 0}, {"gear", 7}};
  for (const auto& name : stock | views::keys) cout << name << ' ';
  for (int n : views::values(stock) | views::filter([](int n) { return n > 0; })) cout << n << ' ';
  set<int> s{1, 2, 3, 4, 5};
  for (int x : s | views::reverse | views::take(2)) cout << x << ' ';
  for (int x : ranges::subrange(s.lower_bound(2), s.upper_bound(4))) cout << x << ' ';
  for (int i : views::iota(0, 4) | views::transform([](int i) { return i * i; })) cout << i << ' ';
  cout << ranges::max(stock | views::values) << '\n';
}
