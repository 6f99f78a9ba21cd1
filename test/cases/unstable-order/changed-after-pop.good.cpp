#include <bits/stdc++.h>

int main() {
    std::map<std::string, int> n;
    for (auto w : {"a", "b"}) n[w]++;
    auto c = [&](const std::string& a, const std::string& b) { return n[a] > n[b]; };
    std::priority_queue<std::string, std::vector<std::string>, decltype(c)> q(c);
    for (auto& [w, k] : n) q.push(w);
    while (!q.empty()) {
        auto w = q.top();
        q.pop();
        if (--n[w] > 0) q.push(w);
    }
}
