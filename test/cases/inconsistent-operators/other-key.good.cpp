#include <functional>
#include <queue>
#include <vector>

struct Job {
    int priority, arrival;
    bool operator<(const Job& o) const { return priority < o.priority; }
    bool operator>(const Job& o) const { return priority > o.priority; }
};

int main() {
    std::priority_queue<Job, std::vector<Job>, std::greater<Job>> jobs;
    jobs.push({1, 2});
}
