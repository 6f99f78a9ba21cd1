#include <iostream>
#include <map>

struct Region {
    unsigned base, limit;
    bool operator<(const Region& o) const { return limit <= o.base; }
};

int main() {
    std::map<Region, int> devices;
    devices[{0, 100}] = 1;
    devices[{100, 200}] = 2;
    if (!devices.insert({{50, 150}, 3}).second) std::cout << "taken\n";
    return devices.count({5, 6}) + devices.count({7, 8}) == 2 ? 0 : 1;
}
