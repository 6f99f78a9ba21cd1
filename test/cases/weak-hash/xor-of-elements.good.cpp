#include <functional>
#include <unordered_set>
#include <vector>

struct PathHash {
    std::size_t operator()(const std::vector<int>& path) const {
        std::size_t seed = 0;
        for (int step : path) seed ^= std::hash<int>()(step) + 0x9e3779b9 + (seed << 6) + (seed >> 2);
        return seed;
    }
};

int main() {
    std::unordered_set<std::vector<int>, PathHash> paths{{1, 2}};
}
