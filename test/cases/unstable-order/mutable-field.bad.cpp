#include <bits/stdc++.h>

struct T {
    int id;
    mutable int p;

    bool operator<(const T& o) const { return std::tie(p, id) < std::tie(o.p, o.id); }
};

int main() {
    std::set<T> s{{1, 1}, {2, 2}};
    for (const T& t : s) t.p = -t.p;
    std::cout << s.begin()->id;
}
