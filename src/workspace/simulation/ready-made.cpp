// The containers that the playground offers when no file is open.
#include <algorithm>
#include <functional>
#include <map>
#include <queue>
#include <set>
#include <string>
#include <tuple>
#include <unordered_map>
#include <unordered_set>
#include <vector>

struct Point {
    int x;
    int y;
    bool operator<(const Point& other) const { return std::tie(x, y) < std::tie(other.x, other.y); }
};

struct Task {
    std::string name;
    int priority;
};

struct ByPriority {
    bool operator()(const Task& a, const Task& b) const { return a.priority < b.priority; }
};

std::set<int> numbers;
std::multiset<int> scores;
std::set<Point> points;
std::map<std::string, int> counts;
std::multimap<int, std::string> names;
std::map<std::string, std::set<int>> groups;
std::priority_queue<int> largest;
std::priority_queue<int, std::vector<int>, std::greater<int>> smallest;
std::priority_queue<Task, std::vector<Task>, ByPriority> tasks;
std::unordered_set<int> seen;
std::unordered_map<std::string, int> stock;

void arrange(std::vector<int>& values, std::vector<Task>& queue) {
    std::sort(values.begin(), values.end());
    std::stable_sort(queue.begin(), queue.end(), ByPriority{});
}
