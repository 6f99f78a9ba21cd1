#include <bits/stdc++.h>

struct K {
    int a, b;

    bool operator<(const K& o) const { return std::tie(a, b) < std::tie(o.a, o.b); }
};

std::istream& operator>>(std::istream& i, K& k) {
    return i >> k.a >> k.b;
}

int main() {
    std::set<K> s;
    K k;
    std::cin >> k;
    s.insert(k);
    K j;
    scanf("%d %d", &j.a, &j.b);
    s.count(j);
    static K z;
    s.count(z);
    K t;
    std::tie(t.a, t.b) = std::pair(1, 2);
    s.count(t);
    K u = K();
    s.count(u);
}
