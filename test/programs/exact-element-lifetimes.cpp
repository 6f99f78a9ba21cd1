#include <bits/stdc++.h>
using namespace std;

struct Noisy {
  int id;
  Noisy(int i = 0) : id(i) { cout << " +" << id; }
  Noisy(const Noisy& o) : id(o.id) { cout << " c" << id; }
  Noisy(Noisy&& o) noexcept : id(o.id) { cout << " m" << id; }
  Noisy& operator=(const Noisy& o) { id = o.id; cout << " c=" << id; return *this; }
  Noisy& operator=(Noisy&& o) noexcept { id = o.id; cout << " m=" << id; return *this; }
  ~Noisy() { cout << " ~" << id; }
  bool operator<(const Noisy& o) const { return id < o.id; }
  bool operator==(const Noisy& o) const { return id == o.id; }
};
struct NoisyHash { size_t operator()(const Noisy& n) const { return n.id; } };
#define STEP(...) cout << #__VA_ARGS__ ":"; __VA_ARGS__; cout << '\n'

int main() {
  set<Noisy> s;
  Noisy five(5);
  STEP(s.insert(five));
  STEP(s.insert(five));
  STEP(s.insert(Noisy(3)));
  STEP(s.emplace(3));
  STEP(s.insert({1, 8, 9, 7}));
  STEP(set<Noisy> t = s);
  STEP(t.erase(8));
  STEP(s = t);
  STEP(s = {2, 4});
  STEP(t = move(s));
  map<int, Noisy> m;
  STEP(m[1]);
  STEP(m[2] = five);
  STEP(m.insert({3, five}));
  STEP(m.insert(make_pair(3, Noisy(6))));
  STEP(m.emplace(3, 7));
  STEP(m.emplace(4, five));
  STEP(m.try_emplace(5, 11));
  STEP(m.insert_or_assign(5, Noisy(12)));
  STEP(m.insert_or_assign(6, five));
  STEP(m.emplace(piecewise_construct, forward_as_tuple(9), forward_as_tuple(13)));
  STEP(m.clear());
  unordered_map<Noisy, int, NoisyHash> u;
  STEP(u[five] = 1);
  STEP(u[Noisy(6)] = 2);
  STEP(u.emplace(6, 3));
  STEP(u.insert({7, 4}));
  STEP(auto v = u);
  STEP(v.erase(five));
  STEP(u = v);
}
