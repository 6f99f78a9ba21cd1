#include <bits/stdc++.h>
using namespace std;

mt19937_64 rng(chrono::steady_clock::now().time_since_epoch().count());
struct Node {
    char c;
    unsigned long long pri = rng();
    int sz = 1;
    bool rev = false;
    Node *l{}, *r{};
};
deque<Node> pool;
int size(Node* t) { return t ? t->sz : 0; }
Node* pull(Node* t) {
    t->sz = 1 + size(t->l) + size(t->r);
    return t;
}
void push(Node* t) {
    if (exchange(t->rev, false)) {
        swap(t->l, t->r);
        for (auto c : {t->l, t->r})
            if (c) c->rev ^= 1;
    }
}
pair<Node*, Node*> split(Node* t, int k) {
    if (!t) return {};
    push(t);
    if (size(t->l) >= k) {
        auto p = split(t->l, k);
        t->l = p.second;
        return {p.first, pull(t)};
    }
    Node* r;
    tie(t->r, r) = split(t->r, k - size(t->l) - 1);
    return {pull(t), r};
}
Node* merge(Node* a, Node* b) {
    if (!a || !b) return a ? a : b;
    push(a), push(b);
    if (a->pri > b->pri) {
        a->r = merge(a->r, b);
        return pull(a);
    }
    b->l = merge(a, b->l);
    return pull(b);
}
void out(Node* t) {
    if (!t) return;
    push(t);
    out(t->l);
    cout << t->c;
    out(t->r);
}
int main() {
    Node* t = nullptr;
    for (char c : string("abcdefghijkl")) t = merge(t, &pool.emplace_back(Node{c}));
    for (auto [l, r] : vector<array<int, 2>>{{1, 5}, {3, 10}, {0, 12}}) {
        auto [ab, c] = split(t, r);
        auto [a, b] = split(ab, l);
        b->rev ^= 1;
        t = merge(merge(a, b), c);
        out(t);
        cout << '\n';
    }
}
