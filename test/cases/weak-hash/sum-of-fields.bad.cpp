#include <functional>
#include <unordered_set>

struct Voxel {
    int x, y, z;
    bool operator==(const Voxel& o) const { return x == o.x && y == o.y && z == o.z; }
};

template <>
struct std::hash<Voxel> {
    std::size_t operator()(const Voxel& v) const { return v.x + v.y + v.z; }
};

int main() {
    std::unordered_set<Voxel> solid{{1, 2, 3}};
}
