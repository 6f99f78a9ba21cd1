#include <bits/stdc++.h>

int main() {
    std::vector<int> d(4, 9);
    auto c = [&](int a, int b) { return std::tie(d[a], a) < std::tie(d[b], b); };
    std::set<int, decltype(c)> s(c);
    d[0] = 0;
    s.insert(0);
    while (!s.empty()) {
        int u = *s.begin();
        s.erase(s.begin());
        for (int v = 0; v < 4; v++)
            if (d[u] + 1 < d[v]) {
                auto it = s.find(v);
                if (it != s.end()) s.erase(it);
                d[v] = d[u] + 1;
                s.insert(v);
            }
    }
    d[0] = 5;
    s.insert(0);
    auto n = s.extract(0);
    d[0] = 7;
    s.insert(std::move(n));
}
