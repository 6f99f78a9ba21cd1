#include <cassert>
#include <cstring>
#include <functional>
#include <iostream>
#include <string>
#include <utility>
#include <vector>

template <class K> struct Hasher { unsigned long operator()(const K& k) const { return std::hash<K>{}(k); } };
template <> struct Hasher<std::string> { unsigned long operator()(const std::string& s) const { unsigned long h = 5381; for (unsigned char c : s) h = (h << 5) + h + c; return h; } };
template <class A, class B> struct Hasher<std::pair<A, B>> { unsigned long operator()(const std::pair<A, B>& p) const { auto h = Hasher<A>()(p.first); return h ^ (Hasher<B>()(p.second) + 0x9e3779b9 + (h << 6) + (h >> 2)); } };

template <class K, class V, class H = Hasher<K>>
class Table : private H {
    enum class State : char { Empty, Full, Erased };
    struct Slot { State state = State::Empty; K key; V value; };
    Slot* slots;
    unsigned capacity, used = 0;
    Slot& probe(const K& key) const { unsigned i = H::operator()(key) % capacity; while (slots[i].state != State::Empty && !(slots[i].state == State::Full && slots[i].key == key)) i = (i + 1) % capacity; return slots[i]; }
public:
    explicit Table(unsigned n = 3) : slots(new Slot[n]()), capacity(n) {}
    Table(const Table&) = delete;
    ~Table() { delete[] slots; }
    V& operator[](const K& key) {
        if (2 * used >= capacity) { Table bigger(2 * capacity + 1); each([&](const K& k, V& v) { bigger[k] = std::move(v); }); std::swap(slots, bigger.slots); std::swap(capacity, bigger.capacity); used = bigger.used; }
        Slot& s = probe(key);
        if (s.state == State::Empty) s = {State::Full, key, V()}, ++used;
        return s.value;
    }
    bool erase(const K& key) { Slot& s = probe(key); return s.state == State::Full and (s.state = State::Erased, true); }
    template <class F> void each(F&& f) { for (Slot *s = slots, *e = s + capacity; s != e; ++s) if (s->state == State::Full) f(s->key, s->value); }
};
int main() {
    Table<std::string, int> words;
    for (auto w : {"the", "quick", "brown", "the", "extraordinarily", "lazy", "the"}) words[w]++;
    assert(words.erase("lazy") && !words.erase("lazy"));
    words.each([](auto& k, int n) { std::cout << k << n << ' '; });
    Table<std::pair<int, std::string>, std::vector<int>> grid;
    for (int i = 0; i < 6; i++) grid[{-i % 3, "k"}].push_back(i);
    grid.each([](auto k, auto& v) { std::cout << k.first << ':' << v.back() << ' '; });
}
