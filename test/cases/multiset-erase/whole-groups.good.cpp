#include <bits/stdc++.h>

int main() {
    std::multiset<int> s{1, 1, 2};
    while (!s.empty()) {
        int v = *s.begin();
        std::cout << v << " x" << s.count(v);
        s.erase(v);
    }
    std::multimap<std::string, int> m{{"a", 1}};
    m.erase("a");
    for (int banned : {1, 2}) s.erase(banned);
}
