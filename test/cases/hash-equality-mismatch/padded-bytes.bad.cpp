#include <functional>
#include <string_view>
#include <unordered_set>

struct Slot {
    char shelf;
    int number;
    bool operator==(const Slot& o) const { return shelf == o.shelf && number == o.number; }
};

struct SlotHash {
    std::size_t operator()(const Slot& s) const {
        return std::hash<std::string_view>()(std::string_view(reinterpret_cast<const char*>(&s), sizeof s));
    }
};

int main() {
    std::unordered_set<Slot, SlotHash> used{{'a', 1}};
}
