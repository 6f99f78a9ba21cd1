#include <bits/stdc++.h>
using namespace std;

struct Item { string name; double price; int count; };
void print(const vector<int>& v) {
  for (size_t i = 0; i < v.size(); ++i) cout << (i ? "," : "") << v[i];
  cout << '\n';
}

int main() {
  vector<int> v(9), out(9);
  iota(v.begin(), v.end(), 1);
  partial_sum(v.begin(), v.end(), out.begin());
  print(out);
  adjacent_difference(out.begin(), out.end(), out.begin());
  print(out);
  exclusive_scan(v.begin(), v.end(), out.begin(), 100);
  print(out);
  inclusive_scan(v.begin(), v.end(), out.begin(), multiplies<>());
  print(out);
  cout << accumulate(v.begin(), v.end(), 1LL, multiplies<long long>()) << ' ' << reduce(v.begin(), v.end()) << ' '
       << inner_product(v.begin(), v.end(), v.rbegin(), 0) << ' ' << accumulate(v.begin(), v.end(), 0.5) << '\n';
  vector<Item> cart{{"tea", 2.5, 3}, {"jam", 4.25, 1}, {"bun", 0.8, 6}};
  cout << transform_reduce(cart.begin(), cart.end(), 0.0, plus<>{}, [](const Item& i) { return i.price * i.count; }) << '\n';
  cout << accumulate(next(cart.begin()), cart.end(), cart[0].name, [](string all, const Item& i) { return move(all) + "+" + i.name; }) << '\n';
  map<string, int> votes{{"x", 4}, {"y", 9}, {"z", 9}};
  cout << accumulate(votes.begin(), votes.end(), 0, [](int sum, const pair<const string, int>& p) { return sum + p.second; }) << ' '
       << max_element(votes.begin(), votes.end(), [](auto& a, auto& b) { return a.second < b.second; })->first << '\n';
  auto [lo, hi] = minmax({4, 2, 9});
  cout << lo << hi << min<double>(3, 2.5) << max(string("a"), string("b")) << min({v[3], v[1], 7}) << '\n';
}
