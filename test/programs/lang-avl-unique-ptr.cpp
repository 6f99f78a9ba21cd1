#include <algorithm>
#include <functional>
#include <iostream>
#include <memory>
#include <queue>
#include <string>
template <class K, class Less = std::less<K>> class Avl {
    struct Node;
    using Link = std::unique_ptr<Node>;
    struct Node { K key; Link kid[2]; int height = 1; explicit Node(K k) : key(std::move(k)) {} };
    Link root;
    [[no_unique_address]] Less less;
    static int height(const Link& n) { return n ? n->height : 0; }
    static void update(Node& n) { n.height = 1 + std::max(height(n.kid[0]), height(n.kid[1])); }
    static void rotate(Link& n, bool side) { Link up = std::move(n->kid[side]); n->kid[side] = std::move(up->kid[!side]); update(*n); up->kid[!side] = std::move(n); update(*up); n = std::move(up); }
    bool insert(Link& n, const K& key) {
        if (n == nullptr) return n = std::make_unique<Node>(key), true;
        const bool side = less(n->key, key);
        if (!side && !less(key, n->key)) return false;
        bool added = insert(n->kid[side], key);
        if (height(n->kid[side]) - height(n->kid[!side]) > 1) {
            if (Node& c = *n->kid[side]; height(c.kid[!side]) > height(c.kid[side])) rotate(n->kid[side], !side);
            rotate(n, side);
        } else update(*n);
        return added;
    }
public:
    explicit Avl(Less l = Less()) : less(l) {}
    Avl& operator<<(const K& key) { insert(root, key); return *this; }
    template <class F> void levels(F visit) const {
        std::queue<std::pair<const Node*, int>> q;
        for (q.emplace(root.get(), 0); !q.empty(); q.pop()) if (auto [n, d] = q.front(); n) { visit(n->key, d); for (auto& k : n->kid) q.push({k.get(), d + 1}); }
    }
};
bool shorter(const std::string& a, const std::string& b) { return a.size() < b.size(); }
int main() {
    Avl<int> t;
    for (int i = 1; i < 11; i++) t << i * 7 % 11;
    auto show = [last = -1](const auto& k, int d) mutable { std::cout << (d != last ? "\n" : " ") << k; last = d; };
    t.levels(show);
    Avl<std::string, decltype(&shorter)> words(shorter);
    (words << "a" << "bbb" << "cc" << "dd").levels(std::ref(show));
    std::cout << std::endl;
}
