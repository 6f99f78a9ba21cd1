#include <bits/stdc++.h>

int main() {
    std::vector<int> d{5, 5, 7};
    auto c = [&](int a, int b) { return d[a] < d[b]; };
    std::set<int, decltype(c)> s(c);
    for (int i = 0; i < 3; i++) s.insert(i);
    std::cout << s.size();
}
