#include <bits/stdc++.h>

struct T {
    std::vector<int> v;

    T(std::vector<int> x) : v(x) {}
};

std::vector<int> with(std::vector<int> v) {
    v.push_back(1);
    return v;
}

int sum(std::span<const int> s) {
    int n = 0;
    for (int x : s) n += x;
    return n;
}

int main() {
    std::vector<std::vector<int>> g{{2, 1}};
    for (auto row : g) {
        std::sort(row.begin(), row.end());
        std::cout << row[0];
    }
    std::map<int, int> m;
    for (auto [k, v] : m) std::cout << k;
    for (const std::pair<const int, int>& e : m) std::cout << e.first;
    std::vector<int> a{1};
    std::sort(a.begin(), a.end(), [](int x, int y) { return x < y; });
}
