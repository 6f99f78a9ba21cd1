#include <cstdlib>
#include <iostream>
#include <limits>
#include <string>
#include <utility>
template <class K, class V, int Levels = 4> class SkipList {
    struct Link { Link* next[Levels] = {nullptr}; };
    struct Node : Link { std::pair<const K, V> item; template <class... A> Node(A&&... a) : item(std::forward<A>(a)...) {} };
    Link head;
    static Node* node(Link* l) { return static_cast<Node*>(l); }
    Link* seek(const K& k, Link** path) { Link* at = &head; for (int i = Levels; i--;) { while (at->next[i] && node(at->next[i])->item.first < k) at = at->next[i]; path[i] = at; } return at->next[0]; }
public:
    struct iterator { Link* at; std::pair<const K, V>* operator->() const { return &node(at)->item; } auto& operator*() const { return node(at)->item; } iterator& operator++() { at = at->next[0]; return *this; } bool operator==(const iterator&) const = default; };
    ~SkipList() { for (Link *l = head.next[0], *n; l; l = n) { n = l->next[0]; delete node(l); } }
    iterator begin() { return {head.next[0]}; }
    iterator end() { return iterator(); }
    std::pair<iterator, bool> insert(K k, V v);
};
template <class K, class V, int Levels>
auto SkipList<K, V, Levels>::insert(K k, V v) -> std::pair<iterator, bool> {
    Link* path[Levels];
    if (Link* l = seek(k, path); l && !(k < node(l)->item.first)) return {iterator{l}, false};
    Node* n = new Node(std::move(k), std::move(v));
    int i = 0;
    do n->next[i] = std::exchange(path[i]->next[i], n); while (++i < Levels && std::rand() & 1);
    return {{n}, true};
}
int main() {
    SkipList<std::string, int> s;
    for (const char* w : {"pear", "fig", "apple", "fig", "plum"}) if (auto r = s.insert(w, 1); !r.second) r.first->second++;
    for (auto& [k, n] : s) std::cout << k << n << ' ';
}
