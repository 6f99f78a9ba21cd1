#include <bits/stdc++.h>

template <class T>
struct Ord {
    friend bool operator<(const T& a, const T& b) { return a.key() < b.key(); }
};

struct K : Ord<K> {
    int v;

    int key() const { return v; }
};

int main() {
    std::set<K> s;
    s.insert(K{});
}
