#include <bits/stdc++.h>
using namespace std;

struct City { string name; int people; };

int main() {
  namespace rg = std::ranges;
  vector<City> a{{"Oslo", 7}, {"Rome", 28}, {"Lima", 97}}, b{{"Bern", 1}, {"Rome", 28}, {"Pune", 31}}, out(6);
  auto [end1, end2, last] = rg::merge(a, b, out.begin(), {}, &City::people, &City::people);
  for (auto& c : rg::subrange(out.begin(), last)) cout << c.name << ' ';
  out.clear();
  rg::set_intersection(a, b, back_inserter(out), rg::less{}, &City::people, &City::people);
  rg::copy_if(a, back_inserter(out), [](int n) { return n < 10; }, &City::people);
  cout << out.size() << rg::mismatch(a, out, {}, &City::name, &City::name).in2->name << '\n';
  auto small = rg::partition(a, [](const City& c) { return c.people > 20; });
  cout << small.size() << small.front().name << rg::minmax(a, {}, &City::name).max.name << rg::clamp(50, 0, 9) << '\n';
  vector<int> v{4, 1, 3, 3, 9};
  rg::sort(v.begin() + 1, v.end(), rg::greater());
  rg::sort(v | views::take(2));
  cout << v[0] << *rg::adjacent_find(v) << rg::search(v, array{3, 1}).begin() - v.begin() << *rg::find(v | views::reverse, 3)
       << rg::all_of(views::iota(0, 5), [&](int i) { return v[i] > 0; }) << rg::min({3, 1, 2}) << rg::max({"bb"s, "c"s}, {}, rg::size) << '\n';
  rg::sort(v);
  v.erase(rg::unique(v).begin(), v.end());
  cout << *rg::partition_point(views::iota(0, 1000), [](int x) { return x * x < 500; }) << v.size() << rg::is_permutation(v, set{9, 4, 3, 1}) << '\n';
}
