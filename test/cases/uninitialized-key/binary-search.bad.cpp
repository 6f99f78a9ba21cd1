#include <bits/stdc++.h>

struct K {
    int a, b;

    bool operator<(const K& o) const { return std::tie(a, b) < std::tie(o.a, o.b); }
};

int main() {
    std::vector<K> v{{1, 2}};
    K k;
    k.a = 1;
    std::cout << std::binary_search(v.begin(), v.end(), k);
}
