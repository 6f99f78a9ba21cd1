#include <bits/stdc++.h>

int main() {
    std::vector<int> v{-3, 1, 2};
    std::sort(v.begin(), v.end(), [](int a, int b) { return std::abs(a) < std::abs(b); });
    std::cout << *std::lower_bound(v.begin(), v.end(), 2);
}
