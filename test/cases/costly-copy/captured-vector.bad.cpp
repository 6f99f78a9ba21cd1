#include <bits/stdc++.h>

int main() {
    std::vector<int> w{3, 1, 2}, idx{0, 1, 2};
    std::sort(idx.begin(), idx.end(), [w](int a, int b) { return w[a] < w[b]; });
}
