#include <bits/stdc++.h>

int main() {
    std::set<int, std::greater> s;
    s.insert(1);
}
