#include <functional>
#include <iostream>
#include <map>
#include <queue>
#include <set>
#include <string>
#include <vector>
using namespace std;

class Scheduler {
public:
    enum Priority : short { Low = 1, Normal = 5, High = 9 };
    using Action = function<void(Scheduler&)>;
    Scheduler& add(string name, Priority p, Action a = nullptr) { queue_.push(Task{move(name), p, order_++, move(a)}); return *this; }
    void run();
private:
    struct Task { string name; Priority priority; int order; Action action; };
    struct Later { bool operator()(const Task&, const Task&) const; };
    priority_queue<Task, deque<Task>, Later> queue_;
    int order_{0};
};
bool Scheduler::Later::operator()(const Task& a, const Task& b) const { return a.priority != b.priority ? a.priority < b.priority : a.order > b.order; }
void Scheduler::run() {
    while (!queue_.empty()) {
        Task t = move(const_cast<Task&>(queue_.top()));
        queue_.pop();
        cout << t.name << '(' << t.priority << ") ";
        if (t.action) t.action(*this);
    }
}
struct Repeat { int left; void operator()(Scheduler& s) { if (--left) s.add("tick" + to_string(left), Scheduler::Normal, *this); } };
void urgent(Scheduler& s) { s.add("alarm", s.High); }

int main() {
    Scheduler s;
    vector<string> log;
    for (int i = 0; i < 2; i++) s.add("job" + to_string(i), Scheduler::Low, [i, &log](auto&) { log.push_back(string(i + 1, '*')); });
    s.add("tick", Scheduler::Normal, Repeat{3}).add("watch", Scheduler::Priority::Normal, urgent).run();
    for (auto& l : log) cout << l << ' ';
    cout << endl;
}
