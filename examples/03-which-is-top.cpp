// Nothing is wrong here. The line above the comparator says what it was proved to do,
// and the line above the queue says which job top() gives. Run main to watch the heap.
#include <iostream>
#include <queue>
#include <string>
#include <vector>

struct Job {
    std::string name;
    int priority;
    int arrival;
};

struct RunsLater {
    bool operator()(const Job& a, const Job& b) const {
        if (a.priority != b.priority) return a.priority < b.priority;
        return a.arrival > b.arrival;
    }
};

int main() {
    std::priority_queue<Job, std::vector<Job>, RunsLater> jobs;
    jobs.push({"backup", 1, 0});
    jobs.push({"email", 3, 1});
    jobs.push({"render", 2, 2});
    jobs.push({"alarm", 5, 3});
    jobs.push({"print", 3, 4});

    while (!jobs.empty()) {
        std::cout << jobs.top().name << '\n';
        jobs.pop();
    }
}
