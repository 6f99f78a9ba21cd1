#include <bits/stdc++.h>
using namespace std;

// Every way into and out of the eight containers, with each call of the user's code in its order.
template <char Letter>
struct Noisy {
  int n;
  Noisy(int n = 0) : n(n) { printf("+%c", Letter); }
  Noisy(const Noisy& o) : n(o.n) { printf("c%c", Letter); }
  Noisy(Noisy&& o) noexcept : n(o.n) { printf("m%c", Letter); }
  void operator=(const Noisy& o) { n = o.n, printf("=%c", Letter); }
  void operator=(Noisy&& o) noexcept { n = o.n, printf(">%c", Letter); }
  ~Noisy() { printf("~%c%d", Letter, n); }
  bool operator<(const Noisy& o) const { return printf("(%d<%d)", n, o.n), n < o.n; }
  bool operator==(const Noisy& o) const { return printf("(%d=%d)", n, o.n), n == o.n; }
};
using K = Noisy<'k'>;
using V = Noisy<'v'>;
struct Uncached { size_t operator()(const K& k) const noexcept { return printf("#%d", k.n), k.n % 5; } };
struct Cached { size_t operator()(const K& k) const { return Uncached()(k); } };
#define TRY(...) printf("\n%s: ", #__VA_ARGS__), (void)(__VA_ARGS__)

template <class C>
void common(C& c) {
  const K key(2);
  TRY(c.find(key)), TRY(c.count(key)), TRY(c.contains(9)), TRY(c.equal_range(key));
  TRY(c.insert(c.extract(key))), TRY(c.insert(c.begin(), c.extract(c.begin())));
  C other(c);
  TRY(c.erase(key)), TRY(c.erase(c.begin())), TRY(c.merge(other));
  TRY(other = c), TRY(c.erase(next(c.begin()), next(c.begin(), 3))), TRY(other = c);
  TRY(c.swap(other)), TRY(c = move(other)), TRY(C(move(c)).size());
}

template <class C>
void sets() {
  C c{3, 1};
  K key(2);
  TRY(c.insert(key)), TRY(c.insert(key)), TRY(c.insert(K(7))), TRY(c.insert(K(7))), TRY(c.insert(8));
  TRY(c.insert(c.end(), key)), TRY(c.insert(c.begin(), K(0))), TRY(c.insert({4, 3}));
  TRY(c.emplace(key)), TRY(c.emplace(12)), TRY(c.emplace_hint(c.find(key), 2)), TRY(c.emplace_hint(c.end(), K(20)));
  common(c);
  TRY(c = {1, 2}), TRY(c = {5, 6, 5});
}

template <class C>
void maps() {
  C c;
  K key(2);
  V value(50);
  typename C::value_type own(3, 51);
  pair<K, V> plain(7, 52);
  pair<int, int> raw(8, 53);
  for (int round = 0; round < 2; round++) {
    TRY(c.insert(own)), TRY(c.insert(as_const(own))), TRY(c.insert(move(own))), TRY(c.insert({key, value}));
    TRY(c.insert(plain)), TRY(c.insert(as_const(plain))), TRY(c.insert(move(plain))), TRY(c.insert(raw));
    TRY(c.insert(c.end(), own)), TRY(c.insert(c.begin(), move(own))), TRY(c.insert(c.end(), plain));
    TRY(c.emplace(key, 1)), TRY(c.emplace(K(4), value)), TRY(c.emplace(5, 1)), TRY(c.emplace(plain));
    TRY(c.emplace_hint(c.end(), key, 1)), TRY(c.insert(&own, &own + 1)), TRY(c.insert(&plain, &plain + 1));
  }
  common(c);
}

template <class C>
void uniqueMaps() {
  maps<C>();
  C c;
  K key(2);
  V value(50);
  for (int round = 0; round < 2; round++) {
    TRY(c[key]), TRY(c[K(6)]), TRY(c.at(key)), TRY(c.try_emplace(1, 9)), TRY(c.try_emplace(c.end(), K(11), value));
    TRY(c.insert_or_assign(7, value)), TRY(c.insert_or_assign(c.begin(), K(0), V(3)));
  }
}

int main() {
  sets<set<K>>();
  sets<multiset<K>>();
  sets<unordered_set<K, Uncached>>();
  sets<unordered_multiset<K, Cached>>();
  uniqueMaps<map<K, V>>();
  maps<multimap<K, V>>();
  uniqueMaps<unordered_map<K, V, Cached>>();
  maps<unordered_multimap<K, V, Uncached>>();
}
