#include <bits/stdc++.h>
using namespace std;

class IntervalSet {
  map<long long, long long> spans;

 public:
  void add(long long l, long long r) {
    auto it = spans.upper_bound(l);
    if (it != spans.begin() && prev(it)->second >= l) l = (--it)->first;
    while (it != spans.end() && it->first <= r) r = max(r, it->second), it = spans.erase(it);
    spans.emplace_hint(it, l, r);
  }
  bool has(long long x) const {
    auto it = make_reverse_iterator(spans.upper_bound(x));
    return it != spans.rend() && x <= it->second;
  }
  size_t size() const { return spans.size(); }
};

int main() {
  IntervalSet s;
  s.add(1, 3), s.add(10, 4e18), s.add(5, 6), s.add(3, 5);
  cout << s.size() << s.has(4) << s.has(7) << s.has(0) << s.has(3e18) << '\n';
  set<unsigned long long> big{~0ULL, 1ULL << 53, (1ULL << 53) + 1, 0};
  cout << big.size() << *next(big.begin(), 2) << big.count(-1) << '\n';
  set<unsigned char> bytes;
  for (int i = 250; i < 260; i++) bytes.insert(i);
  set<float> floats{0.1f};
  set<int> truncated;
  truncated.insert(2.9);
  cout << +*bytes.begin() << floats.count(0.1) << truncated.count(2.2) << '\n';
  set<int, less<>> open{1, 2, 3};
  set<__int128> huge{(__int128)1 << 100, 5};
  cout << open.count(2.5) << *open.lower_bound(1.5) << (long long)(*huge.rbegin() >> 98) << '\n';
}
