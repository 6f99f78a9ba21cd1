#include <bits/stdc++.h>

int main() {
    std::set<int, std::greater<int>> a{1, 2}, b{2, 3};
    std::vector<int> o;
    std::set_intersection(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(o));
}
