#include <bits/stdc++.h>

struct E {
    int t;

    bool operator<(const E& o) const { return t < o.t; }
};

int main() {
    E a{1}, b{2};
    std::vector<E*> v{&a, &b};
    std::sort(v.begin(), v.end(), [](E* x, E* y) { return x < y; });
}
