//// right
#include <cstdlib>
#include <queue>
#include <utility>
#include <vector>

std::vector<int> nearest(const std::vector<int>& points, int home, std::size_t k) {
    auto nearer = [home](int a, int b) { return std::make_pair(std::abs(a - home), a) < std::make_pair(std::abs(b - home), b); };
    std::priority_queue<int, std::vector<int>, decltype(nearer)> best(nearer);
    for (int point : points) {
        best.push(point);
        if (best.size() > k) best.pop();
    }
    std::vector<int> result;
    for (; !best.empty(); best.pop()) result.push_back(best.top());
    return result;
}

//// right
#include <cstdlib>
#include <queue>
#include <utility>
#include <vector>

std::vector<int> nearest(const std::vector<int>& points, int home, std::size_t k) {
    std::priority_queue<std::pair<int, int>> best;
    for (int point : points) {
        best.push({std::abs(point - home), point});
        if (best.size() > k) best.pop();
    }
    std::vector<int> result;
    for (; !best.empty(); best.pop()) result.push_back(best.top().second);
    return result;
}

//// wrong
#include <cstdlib>
#include <queue>
#include <utility>
#include <vector>

std::vector<int> nearest(const std::vector<int>& points, int home, std::size_t k) {
    auto farther = [home](int a, int b) { return std::abs(a - home) > std::abs(b - home); };
    std::priority_queue<int, std::vector<int>, decltype(farther)> best(farther);
    for (int point : points) {
        best.push(point);
        if (best.size() > k) best.pop();
    }
    std::vector<int> result;
    for (; !best.empty(); best.pop()) result.push_back(best.top());
    return result;
}
