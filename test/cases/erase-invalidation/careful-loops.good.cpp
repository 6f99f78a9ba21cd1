#include <bits/stdc++.h>

int main() {
    std::map<int, int> m{{1, 1}};
    for (auto it = m.begin(); it != m.end();) {
        auto nx = std::next(it);
        if (it->second) m.erase(it);
        it = nx;
    }
    std::list<int> l{1};
    bool done = false;
    for (auto it = l.begin(); !done && it != l.end();) {
        if (*it) {
            l.erase(it);
            done = true;
        } else
            ++it;
    }
    std::vector<int> v{1, 2};
    for (size_t i = 0; i < v.size();) {
        if (v[i])
            v.erase(v.begin() + i);
        else
            ++i;
    }
    std::set<int> s{1, 2};
    auto it = s.find(1);
    if (it != s.end()) s.erase(it);
    it = s.find(2);
    std::cout << *it;
}
