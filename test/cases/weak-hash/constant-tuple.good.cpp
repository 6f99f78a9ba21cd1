#include <tuple>
#include <unordered_set>

using Key = std::tuple<int, char, int>;

struct KeyHash {
    std::size_t operator()(const Key& key) const { return std::get<0>(key) * 65599u + std::get<1>(key) * 257u + std::get<2>(key); }
};

int main() {
    std::unordered_set<Key, KeyHash> states{{1, 'a', 2}};
}
