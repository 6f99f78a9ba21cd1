#include <algorithm>
#include <iomanip>
#include <iostream>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>
class Item {
public:
    enum class State { Shelved, Lent, Lost };
    Item(int id, std::string title) : id_(id), title_(std::move(title)) {}
    virtual ~Item() = default;
    virtual double fine(int days) const { return 0.25 * days; }
    virtual void print(std::ostream& os) const { os << std::setw(3) << id_ << ' ' << std::left << std::setw(12) << title_ << std::right; }
    int id() const { return id_; }
    const std::string& title() const { return title_; }
    State state = State::Shelved;
private:
    const int id_;
    std::string title_;
};
std::ostream& operator<<(std::ostream& os, const Item& item) { item.print(os); return os; }
struct Book : Item { using Item::Item; };
struct Film : Item {
    int minutes;
    Film(int id, const std::string& t, int m) : Item{id, t}, minutes{m} {}
    double fine(int days) const final { return Item::fine(days) * 4 + 1; }
    void print(std::ostream& os) const override { Item::print(os); os << minutes / 60 << 'h' << minutes % 60; }
};
struct ByTitle {
    using is_transparent = void;
    template <class A, class B> bool operator()(const A& a, const B& b) const { return key(a) < key(b); }
private:
    static const std::string& key(const std::shared_ptr<Item>& p) { return p->title(); }
    static const std::string& key(const std::string& s) { return s; }
};
class Library {
    std::set<std::shared_ptr<Item>, ByTitle> items;
    std::unordered_map<Item::State, int> tally;
    inline static int nextId = 100;
public:
    template <class T, class... A> T& add(A&&... a) { auto p = std::make_shared<T>(nextId++, std::forward<A>(a)...); items.insert(p); return *p; }
    Item* find(const std::string& t) const { auto it = items.find(t); return it == items.end() ? nullptr : it->get(); }
    void report() { for (auto& p : items) { ++tally[p->state]; std::cout << *p << " | " << std::fixed << std::setprecision(2) << p->fine(3) << '\n'; } std::cout << tally[Item::State::Lent] << '\n'; }
};
int main() {
    Library lib;
    lib.add<Book>("Walden");
    lib.add<Film>("Alien", 117).state = Item::State::Lent;
    lib.add<Book>("Emma");
    if (Item* it = lib.find("Emma")) { using enum Item::State; it->state = Lent; Item sliced = *it; std::cout << sliced.id() << '\n'; }
    lib.report();
}
