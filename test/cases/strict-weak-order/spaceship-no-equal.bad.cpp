#include <compare>
#include <set>

struct Level {
    int value;
    std::strong_ordering operator<=>(const Level& o) const {
        return value > o.value ? std::strong_ordering::greater : std::strong_ordering::less;
    }
};

int main() {
    std::set<Level> levels{{1}, {2}};
}
