#include <bits/stdc++.h>

struct P {
    int x;

    bool operator<(const P& o) { return x < o.x; }
};

int main() {
    const std::vector<P> v{{1}, {2}};
    std::cout << std::max_element(v.begin(), v.end())->x;
}
