#include <functional>
#include <unordered_set>

struct Order {
    int id, width, height;
    bool operator==(const Order& o) const { return id == o.id && width == o.width && height == o.height; }
};

struct OrderHash {
    std::size_t operator()(const Order& o) const { return std::hash<int>()(o.id); }
};

int main() {
    std::unordered_set<Order, OrderHash> orders{{1, 2, 3}};
}
