//// right
#include <map>

void cancel(std::multimap<int, int>& nightsByGuest, int guest, int night) {
    for (auto [it, end] = nightsByGuest.equal_range(guest); it != end; ++it) {
        if (it->second != night) continue;
        nightsByGuest.erase(it);
        return;
    }
}

//// right
#include <map>

void cancel(std::multimap<int, int>& nightsByGuest, int guest, int night) {
    auto it = nightsByGuest.lower_bound(guest), end = nightsByGuest.upper_bound(guest);
    while (it != end && it->second != night) ++it;
    if (it != end) nightsByGuest.erase(it);
}

//// wrong
#include <map>

void cancel(std::multimap<int, int>& nightsByGuest, int guest, int night) {
    auto it = nightsByGuest.find(guest);
    if (it != nightsByGuest.end() && it->second == night) nightsByGuest.erase(it);
}
