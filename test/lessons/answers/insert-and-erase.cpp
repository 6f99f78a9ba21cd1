//// right
#include <map>

void tick(std::map<int, int>& timers) {
    for (auto it = timers.begin(); it != timers.end();) {
        if (--it->second == 0) it = timers.erase(it);
        else ++it;
    }
}

//// right
#include <map>

void tick(std::map<int, int>& timers) {
    for (auto it = timers.begin(); it != timers.end();) {
        if (--it->second == 0) timers.erase(it++);
        else it++;
    }
}

//// wrong
#include <map>

void tick(std::map<int, int>& timers) {
    for (auto it = timers.begin(); it != timers.end();) {
        if (--it->second == 0) it = timers.erase(it);
        if (it != timers.end()) ++it;
    }
}
