#include <iostream>
#include <memory>
#include <vector>
#include <map>
#include <functional>
#include <string>
#include <algorithm>
#include <iomanip>
struct Item {
    std::string name;
    double price;
    Item(std::string n, double p) : name(std::move(n)), price(p) {}
    virtual ~Item() = default;
    virtual std::unique_ptr<Item> clone() const = 0;
    virtual void print(std::ostream& os) const {
        os << std::left << std::setw(8) << name << '$' << std::fixed << std::setprecision(2) << price;
    }
};
struct Book : Item {
    int pages;
    Book(std::string n, double p, int pg) : Item(n, p), pages(pg) {}
    std::unique_ptr<Item> clone() const override { return std::make_unique<Book>(*this); }
    void print(std::ostream& os) const override {
        Item::print(os);
        os << " (" << pages << "p)";
    }
};
struct Toy : Item {
    using Item::Item;
    std::unique_ptr<Item> clone() const override { return std::unique_ptr<Item>(new Toy(*this)); }
};
std::ostream& operator<<(std::ostream& os, const Item& i) {
    i.print(os);
    return os;
}
class Store {
    std::vector<std::function<void(const Item&)>> watchers;

public:
    std::vector<std::shared_ptr<Item>> items;
    void watch(std::function<void(const Item&)> f) { watchers.push_back(f); }
    void add(std::shared_ptr<Item> i) {
        for (auto& w : watchers) w(*i);
        items.push_back(std::move(i));
    }
};
struct Total {
    double sum = 0;
    void on(const Item& i) { sum += i.price; }
};
int main() {
    using namespace std::placeholders;
    std::map<std::string, std::function<std::unique_ptr<Item>(const std::string&, double)>> make;
    make["book"] = [](const std::string& n, double p) { return std::make_unique<Book>(n, p, n.size() * 50); };
    make["toy"] = [](auto& n, double p) -> std::unique_ptr<Item> { return std::make_unique<Toy>(n, p); };
    Store s;
    Total t;
    s.watch(std::bind(&Total::on, &t, _1));
    s.watch([](const Item& i) { std::clog << i.name; });
    std::string kind, name;
    double price;
    while (std::cin >> kind >> name >> price) {
        try {
            s.add(make.at(kind)(name, price));
        } catch (std::out_of_range&) {
            std::cout << "no " << kind << '\n';
        }
    }
    s.add(s.items.front()->clone());
    std::stable_sort(s.items.begin(), s.items.end(), [](const auto& a, const auto& b) { return a->price < b->price; });
    s.items.erase(
        std::remove_if(s.items.begin(), s.items.end(),
                       [](std::shared_ptr<Item> p) { return !std::dynamic_pointer_cast<Book>(p) && p->price > 50; }),
        s.items.end());
    for (auto& i : s.items) std::cout << *i << ' ' << i.use_count() << '\n';
    std::cout << t.sum << '\n';
}
