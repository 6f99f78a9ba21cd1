//// right
#include <map>
#include <set>
#include <utility>

struct Board {
    std::map<int, int> points;
    std::set<std::pair<int, int>> ranking;  // minus the points, then the player

    void add(int player, int gain) {
        ranking.erase({-points[player], player});
        points[player] += gain;  // gain can be negative
        ranking.insert({-points[player], player});
    }

    int leader() {
        return ranking.begin()->second;
    }
};

//// right
#include <map>
#include <set>
#include <utility>

struct Board {
    std::map<int, int> points;
    std::set<std::pair<int, int>> ranking;  // minus the points, then the player

    void add(int player, int gain) {
        points[player] += gain;  // gain can be negative
        ranking.insert({-points[player], player});
    }

    int leader() {
        while (-ranking.begin()->first != points[ranking.begin()->second]) ranking.erase(ranking.begin());
        return ranking.begin()->second;
    }
};

//// wrong
#include <map>
#include <set>
#include <utility>

struct Board {
    std::map<int, int> points;
    std::set<std::pair<int, int>> ranking;  // minus the points, then the player

    void add(int player, int gain) {
        points[player] += gain;  // gain can be negative
        ranking.erase({-points[player], player});
        ranking.insert({-points[player], player});
    }

    int leader() {
        return ranking.begin()->second;
    }
};
