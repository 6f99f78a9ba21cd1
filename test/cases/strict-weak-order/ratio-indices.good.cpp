#include <algorithm>
#include <iostream>
#include <numeric>
#include <vector>

int main() {
    int n = 0;
    std::cin >> n;
    std::vector<long long> value(n), weight(n);
    for (int i = 0; i < n; ++i) std::cin >> value[i] >> weight[i];
    std::vector<int> order(n);
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](int i, int j) { return value[i] * weight[j] > value[j] * weight[i]; });
}
