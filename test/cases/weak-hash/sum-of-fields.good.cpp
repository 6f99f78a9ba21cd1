#include <functional>
#include <unordered_set>

struct Voxel {
    int x, y, z;
    bool operator==(const Voxel& o) const { return x == o.x && y == o.y && z == o.z; }
};

template <>
struct std::hash<Voxel> {
    std::size_t operator()(const Voxel& v) const { return v.x * 73856093u ^ v.y * 19349663u ^ v.z * 83492791u; }
};

int main() {
    std::unordered_set<Voxel> solid{{1, 2, 3}};
}
