#include <bits/stdc++.h>

int main() {
    std::map<int, int> c;
    for (int x : {1, 2, 1}) c[x]++;
    for (auto& [k, v] : c)
        if (c[k] > 0) std::cout << k;
    std::map<int, bool> vis;
    if (!vis[1]) vis[1] = true;
    std::map<int, std::unique_ptr<int>> p;
    if (!p[1]) p[1] = std::make_unique<int>();
    std::cout << vis.size();
}
