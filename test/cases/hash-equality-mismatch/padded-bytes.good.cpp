#include <unordered_set>

struct Slot {
    char shelf;
    int number;
    bool operator==(const Slot& o) const { return shelf == o.shelf && number == o.number; }
};

struct SlotHash {
    std::size_t operator()(const Slot& s) const {
        return s.number * 257u + s.shelf;
    }
};

int main() {
    std::unordered_set<Slot, SlotHash> used{{'a', 1}};
}
