#include <bits/stdc++.h>

struct N {
    int v;

    bool operator<(const N& o) const { return v < o.v; }
};

int main() {
    N a{1}, b{2};
    std::set<const N*> seen{&a};
    std::map<N*, int> deg;
    deg[&a]++;
    std::vector<N> all{a, b};
    std::sort(all.begin(), all.end());
    for (auto& [n, d] : deg) std::cout << d;
    std::cout << seen.count(&b);
    std::map<std::string_view, const char*> m;
}
