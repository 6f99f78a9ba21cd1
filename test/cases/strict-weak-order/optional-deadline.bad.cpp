#include <algorithm>
#include <optional>
#include <vector>

struct Task {
    std::optional<int> due;
    int id;
};

int main() {
    std::vector<Task> tasks{{3, 1}, {std::nullopt, 2}};
    std::stable_sort(tasks.begin(), tasks.end(), [](const Task& a, const Task& b) {
        if (a.due && b.due) return *a.due < *b.due;
        return a.id < b.id;
    });
}
