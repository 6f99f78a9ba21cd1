#include <bits/stdc++.h>

int main() {
    int n = 0;
    auto c = [n](int a, int b) mutable { return a < b; };
    std::set<int, decltype(c)> s(c);
    s.insert(1);
}
