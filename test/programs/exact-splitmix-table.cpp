#include <bits/stdc++.h>
using namespace std;

struct SplitMix {
  static uint64_t mix(uint64_t x) {
    x += 0x9e3779b97f4a7c15;
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
    x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
    return x ^ (x >> 31);
  }
  size_t operator()(uint64_t x) const { return mix(x + 12345); }
};
template <class T>
void combine(size_t& seed, const T& v) { seed ^= hash<T>{}(v) + 0x9e3779b9 + (seed << 6) + (seed >> 2); }
struct Person { string name; short age; float height; bool operator==(const Person&) const = default; };
namespace std {
template <>
struct hash<Person> {
  size_t operator()(const Person& p) const { size_t s = 0; combine(s, p.name); combine(s, p.age); combine(s, p.height); return s; }
};
}
size_t digitSum(int n) { return n ? n % 10 + digitSum(n / 10) : 0; }

int main() {
  unordered_map<long long, int, SplitMix> m;
  m.reserve(16);
  m.max_load_factor(0.5f);
  for (int i = -5; i < 20; i++) m[1LL * i * 1000000007] = i;
  for (auto [k, v] : m) cout << v << ' ';
  cout << m.bucket_count() << ' ' << m.max_load_factor() << '\n';
  unordered_set<Person> people{{"Ann", 30, 1.7f}, {"Bo", -1, 0.f}, {"Cy", 44, 1.85f}};
  for (auto& p : people) cout << p.name << ' ' << hex << people.hash_function()(p) << dec << '\n';
  unordered_set<int, size_t (*)(int)> digits(5, digitSum);
  for (int n : {19, 28, 5, 50, 91, 7, 100}) digits.insert(n);
  for (int n : digits) cout << n << ' ';
}
