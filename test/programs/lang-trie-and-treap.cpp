#include <bits/stdc++.h>
using namespace std;
struct Trie {
    Trie* child[26] = {};
    int ends{};
    ~Trie() { for (auto c : child) delete c; }
    void insert(string_view s) { auto* t = this; for (char c : s) { auto& next = t->child[c - 'a']; if (!next) next = new Trie; t = next; } t->ends++; }
    int count() const { return accumulate(begin(child), end(child), ends, [](int n, const Trie* c) { return n + (c ? c->count() : 0); }); }
};
struct Node { int key, priority, size = 1; Node *l = nullptr, *r = nullptr; } pool[100], *top = pool;
int size(Node* t) { return t ? t->size : 0; }
Node* fix(Node* t) { t->size = size(t->l) + size(t->r) + 1; return t; }
pair<Node*, Node*> split(Node* t, int key) {
    if (!t) return {};
    if (t->key < key) { auto [a, b] = split(t->r, key); t->r = a; return {fix(t), b}; }
    Node* a; tie(a, t->l) = split(t->l, key); return make_pair(a, fix(t));
}
void merge(Node*& t, Node* a, Node* b) {
    if (!a || !b) t = a ?: b;
    else if (a->priority > b->priority) merge(a->r, a->r, b), t = fix(a);
    else merge(b->l, a, b->l), t = fix(b);
}
int main() {
    Trie trie;
    for (auto w : {"tea", "ten", "to", "tea"}) trie.insert(w);
    cout << trie.count() << ' ' << trie.child['t' - 'a']->child[4]->count() << '\n';
    mt19937 rng(7);
    Node* root = nullptr;
    for (int key : vector{5, 1, 9, 3, 7}) { *top = {key, int(rng() % 1000)}; auto [a, b] = split(root, key); merge(a, a, top++); merge(root, a, b); }
    function<void(Node*, int)> dump = [&](Node* t, int depth) { if (!t) return; dump(t->l, depth + 1); cout << t->key << '@' << depth << '#' << t - pool << ' '; dump(t->r, depth + 1); };
    dump(root, 0);
    static constexpr array<array<int, 2>, 2> dirs{{{0, 1}, {-1, 0}}};
    for (auto&& [dx, dy] : dirs) cout << dx << dy;
    cout << ' ' << size(root) << size(dirs) << '\n';
}
