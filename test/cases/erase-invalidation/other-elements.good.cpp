#include <bits/stdc++.h>

int main() {
    std::map<int, std::set<int>> g{{1, {2}}};
    for (auto& [u, ns] : g)
        for (int v : ns)
            if (v != u) g[v].erase(u);
    std::set<int> s{1, 2};
    for (int x : s)
        if (x == 1) s.erase(x + 1);
    std::map<int, int> m{{1, 2}};
    auto it = m.begin();
    int v = it->second;
    m.erase(it);
    std::cout << v;
    std::string t = "ab";
    auto p = t.find('a');
    t.erase(p);
    std::cout << p;
}
