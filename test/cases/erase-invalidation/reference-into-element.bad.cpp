#include <bits/stdc++.h>

int main() {
    std::map<int, int> m{{1, 2}};
    auto it = m.begin();
    const auto& e = *it;
    m.erase(it);
    std::cout << e.second;
}
