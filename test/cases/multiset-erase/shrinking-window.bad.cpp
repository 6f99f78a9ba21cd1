#include <bits/stdc++.h>

int main() {
    std::vector<int> a{1, 1, 2, 3};
    std::multiset<int> s;
    int l = 0;
    for (int x : a) {
        s.insert(x);
        while (*s.rbegin() - *s.begin() > 1) s.erase(a[l++]);
    }
}
