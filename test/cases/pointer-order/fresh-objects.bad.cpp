#include <bits/stdc++.h>

struct E {
    int t;

    bool operator<(const E& o) const { return t < o.t; }
};

int main() {
    std::set<E*> s;
    s.insert(new E{1});
    E k{1};
    std::cout << s.count(&k);
}
