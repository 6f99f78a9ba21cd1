#include <bits/stdc++.h>

struct J {
    int p;

    void boost() { p += 5; }

    int prio() const { return p; }
};

struct C {
    bool operator()(J* a, J* b) const { return a->prio() < b->prio(); }
};

int main() {
    std::vector<J> js{{1}, {2}};
    std::priority_queue<J*, std::vector<J*>, C> q;
    for (auto& j : js) q.push(&j);
    js[0].boost();
    std::cout << q.top()->p;
}
