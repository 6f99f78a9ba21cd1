#include <functional>
#include <unordered_map>

struct Vertex {
    float x, y;
};

bool operator==(const Vertex& a, const Vertex& b) { return a.x == b.x && a.y == b.y; }

struct VertexHash {
    std::size_t operator()(const Vertex& v) const { return std::hash<float>()(v.x) * 31 + std::hash<float>()(v.y); }
};

int main() {
    std::unordered_map<Vertex, int, VertexHash> indices;
    indices[{0.5f, 1.0f}] = 0;
}
