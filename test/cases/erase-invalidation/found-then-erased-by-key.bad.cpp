#include <bits/stdc++.h>

int main() {
    std::map<int, int> m{{1, 2}};
    int k = 1;
    auto it = m.find(k);
    m.erase(k);
    std::cout << it->second;
}
