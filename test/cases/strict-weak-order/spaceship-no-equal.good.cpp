#include <compare>
#include <set>

struct Level {
    int value;
    std::strong_ordering operator<=>(const Level& o) const {
        if (value == o.value) return std::strong_ordering::equal;
        return value > o.value ? std::strong_ordering::greater : std::strong_ordering::less;
    }
};

int main() {
    std::set<Level> levels{{1}, {2}};
}
