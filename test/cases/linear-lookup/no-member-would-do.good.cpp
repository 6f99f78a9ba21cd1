#include <bits/stdc++.h>

int main() {
    std::set<int> s{1, 2};
    std::find_if(s.begin(), s.end(), [](int x) { return x % 2; });
    std::find(std::next(s.begin()), s.end(), 2);
    std::map<int, int> m;
    std::max_element(m.begin(), m.end(), [](auto& a, auto& b) { return a.second < b.second; });
}
