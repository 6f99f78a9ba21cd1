#include <bits/stdc++.h>

int main() {
    std::map<std::string, int> f{{"a", 2}, {"b", 2}};
    auto c = [](const auto& a, const auto& b) { return a.second > b.second; };
    std::set<std::pair<std::string, int>, decltype(c)> s(f.begin(), f.end(), c);
    std::cout << s.size();
}
