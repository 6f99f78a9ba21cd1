#include <bits/stdc++.h>

struct C {
    static bool lt(const int& a, const int& b) { return a < b; }
};

struct G {
    int v;

    int get() const { return v; }

    int& get() { return v; }

    bool operator<(const G& o) const { return get() < o.get(); }
};

struct D {
    bool operator()(G* a, G* b) const { return a->get() < b->get(); }
};

int main() {
    std::set<int, decltype(&C::lt)> s(C::lt);
    s.insert(1);
    std::multiset<G> g;
    std::multiset<G*, D> d;
}
