//// right
#include <queue>
#include <tuple>
#include <vector>

struct Task {
    int due;
    int weight;
};

struct Waits {
    bool operator()(const Task& a, const Task& b) const {
        return std::tie(b.due, a.weight) < std::tie(a.due, b.weight);
    }
};

using Agenda = std::priority_queue<Task, std::vector<Task>, Waits>;

//// right
#include <queue>
#include <tuple>
#include <vector>

struct Task {
    int due;
    int weight;
};

struct Waits {
    bool operator()(const Task& a, const Task& b) const {
        return a.due == b.due ? a.weight < b.weight : a.due > b.due;
    }
};

using Agenda = std::priority_queue<Task, std::vector<Task>, Waits>;

//// wrong
#include <queue>
#include <tuple>
#include <vector>

struct Task {
    int due;
    int weight;
};

struct Waits {
    bool operator()(const Task& a, const Task& b) const {
        return std::tie(a.due, a.weight) > std::tie(b.due, b.weight);
    }
};

using Agenda = std::priority_queue<Task, std::vector<Task>, Waits>;
