#include <bits/stdc++.h>

int main() {
    std::map<std::string, int> m{{"a", 1}};
    std::cout << std::count_if(m.begin(), m.end(),
                               [](const std::pair<std::string, int>& e) { return e.second > 0; });
}
