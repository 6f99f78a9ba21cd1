#include <bits/stdc++.h>

int main() {
    std::vector<int> v{1, 1};
    auto e = std::unique(v.begin(), v.end());
    for (auto i = v.begin(); i != e; ++i) std::cout << *i;
    int a[3] = {};
    int n = std::unique(a, a + 3) - a;
    std::cout << n;
    char s[] = "a b";
    *std::remove(s, s + 3, ' ') = 0;
}
