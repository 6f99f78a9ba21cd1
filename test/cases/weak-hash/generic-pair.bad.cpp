#include <functional>
#include <unordered_map>
#include <utility>

struct PairHash {
    template <class A, class B>
    std::size_t operator()(const std::pair<A, B>& p) const {
        return std::hash<A>{}(p.first) ^ std::hash<B>{}(p.second);
    }
};

int main() {
    std::unordered_map<std::pair<int, long>, int, PairHash> memo;
    memo[{1, 2}] = 3;
}
