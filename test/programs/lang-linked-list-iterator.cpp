#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <iostream>
#include <iterator>
#include <numeric>
#include <set>
#include <vector>

template <typename T>
class List {
    struct Node { T value; Node* next; Node(const T& v, Node* n = nullptr) : value(v), next(n) {} };
    Node* head = nullptr;
    std::size_t n = 0;
public:
    class iterator {
        Node* at;
    public:
        using iterator_category = std::forward_iterator_tag;
        using value_type = T;
        using difference_type = std::ptrdiff_t;
        using pointer = T*;
        using reference = T&;
        explicit iterator(Node* p = nullptr) : at(p) {}
        reference operator*() const { return at->value; }
        pointer operator->() const { return &at->value; }
        iterator& operator++() { at = at->next; return *this; }
        iterator operator++(int) { iterator t(*this); ++(*this); return t; }
        bool operator==(const iterator& o) const { return at == o.at; }
        bool operator!=(const iterator& o) const { return !(*this == o); }
    };
    List() = default;
    List(std::initializer_list<T> items) { for (const T& x : items) append(x); }
    List(const List& o) { for (Node* p = o.head; p; p = p->next) append(p->value); }
    List(List&& o) noexcept : head(o.head), n(o.n) { o.head = nullptr; o.n = 0; }
    List& operator=(List o) { std::swap(head, o.head); std::swap(n, o.n); return *this; }
    ~List() { while (head) { Node* t = head; head = head->next; delete t; } }
    void append(const T& v) { Node** p = &head; while (*p) p = &(*p)->next; *p = new Node(v); ++n; }
    void reverse();
    iterator begin() const { return iterator(head); }
    iterator end() const { return iterator(); }
    std::size_t size() const { return n; }
};
template <typename T> void List<T>::reverse() {
    Node *prev = NULL, *cur = head;
    while (cur != 0) { Node* next = cur->next; cur->next = prev; prev = cur; cur = next; }
    head = prev;
}
int main() {
    List<int> a{5, 3, 9, 3};
    List<int> b = a;
    b.reverse();
    for (int& x : b) x *= 2;
    a = std::move(b);
    std::copy(a.begin(), a.end(), std::ostream_iterator<int>(std::cout, " "));
    std::cout << b.size() << ' ' << std::accumulate(a.begin(), a.end(), 0) << ' ' << *std::max_element(a.begin(), a.end()) << '\n';
    std::set<int> s(a.begin(), a.end());
    List<std::string> words = {"to", "be"};
    auto it = std::find(words.begin(), words.end(), "be");
    std::cout << s.size() << ' ' << it->size() << ' ' << std::distance(words.begin(), it) << '\n';
}
