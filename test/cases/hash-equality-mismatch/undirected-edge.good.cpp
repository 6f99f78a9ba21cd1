#include <algorithm>
#include <unordered_set>

struct Road {
    int u, v;
    bool operator==(const Road& o) const { return (u == o.u && v == o.v) || (u == o.v && v == o.u); }
};

struct RoadHash {
    std::size_t operator()(const Road& r) const { return std::min(r.u, r.v) * 7919u + std::max(r.u, r.v); }
};

int main() {
    std::unordered_set<Road, RoadHash> roads{{1, 2}};
}
