#include <bits/stdc++.h>

struct P {
    int x;

    std::strong_ordering operator<=>(const P& o) const { return x <=> o.x; }
};

int main() {
    std::priority_queue<P, std::vector<P>, std::greater<P>> q;
    q.push({1});
    std::set<std::optional<P>> s;
    s.insert(P{1});
}
