#include <bits/stdc++.h>

int main() {
    std::map<double, int> m{{0.5, 1}};
    for (double x : {0.5, 0.25}) m[x]++;
    double y;
    std::cin >> y;
    m.count(y);
    m.count(-0.5);
    m.lower_bound(y * 2);
}
