#include <bits/stdc++.h>

struct N {
    int f;
    N *l, *r;
    std::string code;
};

struct C {
    bool operator()(N* a, N* b) const { return a->f > b->f; }
};

int main() {
    std::priority_queue<N*, std::vector<N*>, C> q;
    for (int f : {1, 2, 3}) {
        N* n = new N;
        n->f = f;
        q.push(n);
    }
    while (q.size() > 1) {
        N* a = q.top();
        q.pop();
        N* b = q.top();
        q.pop();
        N* p = new N{};
        p->f = a->f;
        p->f += b->f;
        q.push(p);
    }
}
