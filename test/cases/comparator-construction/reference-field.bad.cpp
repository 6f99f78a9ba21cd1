#include <bits/stdc++.h>

struct ByDist {
    const std::vector<int>& d;

    bool operator()(int a, int b) const { return d[a] > d[b]; }
};

int main() {
    std::vector<int> d{1, 2};
    std::priority_queue<int, std::vector<int>, ByDist> q;
    q.push(0);
    q.push(1);
}
