#include <bits/stdc++.h>

struct P {
    int x;
};

bool operator<(const P& p, int v) {
    return p.x < v;
}

int main() {
    std::vector<P> v;
    std::lower_bound(v.begin(), v.end(), 3);
}
