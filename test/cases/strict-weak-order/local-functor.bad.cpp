#include <queue>
#include <vector>

int main() {
    struct Edge {
        int to;
        long long weight;
    };
    struct Heavier {
        bool operator()(const Edge& l, const Edge& r) const {
            if (l.weight < r.weight) {
                return false;
            } else {
                return true;
            }
        }
    };
    std::priority_queue<Edge, std::vector<Edge>, Heavier> frontier;
    frontier.push({1, 4});
    frontier.push({2, 4});
}
