#include <bits/stdc++.h>

int main() {
    std::map<std::string, int> m{{"a", 1}};
    for (auto k : {"a", "b"})
        if (m[k]) std::cout << k;
}
