#include <bits/stdc++.h>
using namespace std;

struct Fraction {
  long n, d;
  bool operator<(const Fraction& o) const { return n * o.d < o.n * d; }
  bool isWhole() const { return n % d == 0; }
  void print() const { cout << n << '/' << d << ' '; }
  Fraction operator+(const Fraction& o) const { return {n * o.d + o.n * d, d * o.d}; }
};
class Sorter {
  int pivot;
  static bool bySize(const string& a, const string& b) { return a.length() < b.length(); }
  bool nearer(int a, int b) const { return abs(a - pivot) < abs(b - pivot); }

 public:
  Sorter(int p) : pivot(p) {}
  void run(vector<int>& v, vector<string>& w) const {
    using namespace placeholders;
    stable_sort(v.begin(), v.end(), bind(&Sorter::nearer, this, _1, _2));
    sort(w.begin(), w.end(), bySize);
    set<int, function<bool(int, int)>> s([this](int a, int b) { return nearer(a, b); });
    s.insert(v.begin(), v.end());
    cout << s.size();
  }
};

int main() {
  vector<Fraction> f{{1, 2}, {4, 2}, {1, 3}, {2, 4}};
  sort(f.begin(), f.end(), mem_fn(&Fraction::operator<));
  for_each(f.begin(), f.end(), mem_fn(&Fraction::print));
  ranges::for_each(set<Fraction>(f.begin(), f.end()), &Fraction::print);
  accumulate(f.begin(), f.end(), Fraction{0, 1}).print();
  cout << ranges::count_if(f, &Fraction::isWhole) << '\n';
  vector<int> v{1, 9, 4, 6, 5};
  vector<string> w{"ccc", "a", "bb"};
  Sorter(5).run(v, w);
  cout << v[1] << w[1] << accumulate(v.begin(), v.end(), 0, bit_xor<int>()) << accumulate(v.begin(), v.end(), 0, gcd<int, int>)
       << accumulate(w.begin(), w.end(), string()) << accumulate(v.begin(), v.end(), 0, ranges::max) << '\n';
  transform(v.begin(), v.end(), back_inserter(w), static_cast<string (*)(int)>(to_string));
  transform(w[2].begin(), w[2].end(), w[2].begin(), (int (*)(int))toupper);
  cout << w.back() << w[2] << '\n';
}
