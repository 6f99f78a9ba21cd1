#include <bits/stdc++.h>

bool cmp(int a, int b) {
    return a > b;
}

typedef std::set<int, bool (*)(int, int)> S;

int main() {
    std::vector<S> buckets(3);
    buckets[0].insert(1);
    buckets[0].insert(2);
}
