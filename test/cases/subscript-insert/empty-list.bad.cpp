#include <bits/stdc++.h>

int main() {
    std::map<int, std::vector<int>> g;
    if (g[3].empty()) std::cout << "none";
    std::cout << g.size();
}
