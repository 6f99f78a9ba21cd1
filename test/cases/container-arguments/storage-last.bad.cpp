#include <bits/stdc++.h>

struct C {
    bool operator()(int a, int b) const { return a > b; }
};

int main() {
    std::priority_queue<int, C, std::vector<int>> q;
    q.push(1);
}
