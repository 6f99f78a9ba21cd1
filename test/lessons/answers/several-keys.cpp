//// right
#include <string>
#include <tuple>

struct Team {
    int gold;
    int penalties;
    std::string name;
};

bool ranksHigher(const Team& a, const Team& b) {
    return std::tie(b.gold, a.penalties, a.name) < std::tie(a.gold, b.penalties, b.name);
}

//// right
#include <string>
#include <tuple>

struct Team {
    int gold;
    int penalties;
    std::string name;
};

bool ranksHigher(const Team& a, const Team& b) {
    if (a.gold != b.gold) return a.gold > b.gold;
    if (a.penalties != b.penalties) return a.penalties < b.penalties;
    return a.name < b.name;
}

//// wrong
#include <string>
#include <tuple>

struct Team {
    int gold;
    int penalties;
    std::string name;
};

bool ranksHigher(const Team& a, const Team& b) {
    return std::tie(a.gold, a.penalties, a.name) > std::tie(b.gold, b.penalties, b.name);
}
