#include <bits/stdc++.h>

int main() {
    std::vector<int> v{1, 1, 2};
    auto last = std::unique(v.begin(), v.end());
    std::cout << v.size();
}
