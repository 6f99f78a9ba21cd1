#include <bits/stdc++.h>

int main() {
    std::set<int> s{1, 2};
    std::cout << *std::max_element(s.begin(), s.end());
}
