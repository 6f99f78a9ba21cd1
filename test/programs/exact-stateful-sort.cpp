#include <bits/stdc++.h>
using namespace std;

struct Tally {
  int calls = 0;
  bool operator()(int a, int b) { calls++; return a > b; }
};

int main() {
  mt19937 random(42);
  vector<int> base(200);
  for (auto& x : base) x = random() % 50;
  Tally byValue, byReference;
  auto v = base;
  sort(v.begin(), v.end(), byValue);
  v = base;
  sort(v.begin(), v.end(), ref(byReference));
  cout << byValue.calls << ' ' << byReference.calls << '\n';
  using Algorithm = function<void(vector<int>&, function<bool(int, int)>)>;
  const vector<pair<const char*, Algorithm>> algorithms = {
      {"stable", [](auto& w, auto c) { stable_sort(w.begin(), w.end(), c); }},
      {"heap", [](auto& w, auto c) { make_heap(w.begin(), w.end(), c); sort_heap(w.begin(), w.end(), c); }},
      {"median", [](auto& w, auto c) { nth_element(w.begin(), w.begin() + w.size() / 2, w.end(), c); }},
      {"merge", [](auto& w, auto c) { auto m = w.begin() + 70; sort(w.begin(), m); sort(m, w.end()); inplace_merge(w.begin(), m, w.end(), c); }},
  };
  for (auto& [name, run] : algorithms) {
    size_t n = 0;
    v = base;
    run(v, [&n](int a, int b) { return ++n, a < b; });
    cout << setw(8) << left << name << n << ' ' << v[17] << '\n';
  }
}
