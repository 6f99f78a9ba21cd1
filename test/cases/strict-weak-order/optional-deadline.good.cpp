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
        if (a.due.has_value() != b.due.has_value()) return a.due.has_value();
        return a.id < b.id;
    });
}
