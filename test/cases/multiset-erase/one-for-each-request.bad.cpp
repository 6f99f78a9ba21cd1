#include <bits/stdc++.h>

int main() {
    std::multiset<int> s{1, 1, 2};
    for (int w : {1, 2}) {
        if (s.count(w)) {
            s.erase(w);
            std::cout << "sold one\n";
        }
    }
}
