#include <bits/stdc++.h>

int main() {
    std::map<int, int> s{{1, 2}};
    int k = 1;
    std::cout << std::any_of(s.begin(), s.end(), [k](const auto& p) { return p.first == k; });
}
