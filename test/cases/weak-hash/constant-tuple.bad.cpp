#include <tuple>
#include <unordered_set>

using Key = std::tuple<int, char, int>;

struct KeyHash {
    std::size_t operator()(const Key&) const { return 0; }
};

int main() {
    std::unordered_set<Key, KeyHash> states{{1, 'a', 2}};
}
