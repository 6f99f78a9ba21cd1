#include <algorithm>
#include <memory>
#include <vector>

struct Node {
    int depth;
};

int main() {
    std::vector<std::shared_ptr<Node>> nodes{std::make_shared<Node>(Node{2}), nullptr};
    std::sort(nodes.begin(), nodes.end(), [](const auto& x, const auto& y) {
        if (!x || !y) return x != nullptr;
        return x->depth < y->depth;
    });
}
