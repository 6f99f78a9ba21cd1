#include <bits/stdc++.h>

bool f(int a, int b) {
    return a > b;
}

using S = std::set<int, bool (*)(int, int)>;

S make() {
    return S(f);
}

struct H {
    S s{f};
    S t;

    H() : t(f) {}

    H(int) : H() {}
};

int main() {
    S a = make();
    a.insert(1);
    std::vector<S> v(3, S(f));
    v[0].insert(1);
    std::map<int, S> m;
    m.emplace(1, S(f));
    m.at(1).insert(2);
    H h;
    h.t.insert(1);
}
