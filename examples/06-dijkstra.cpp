// A correct program with several containers at work. Click the line above main to step through it.
#include <iostream>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>
using namespace std;

int main() {
    map<string, vector<pair<string, int>>> roads = {
        {"Ash", {{"Birch", 7}, {"Cedar", 9}, {"Fir", 14}}},
        {"Birch", {{"Cedar", 10}, {"Damson", 15}}},
        {"Cedar", {{"Damson", 11}, {"Fir", 2}}},
        {"Damson", {{"Elm", 6}}},
        {"Fir", {{"Elm", 9}}},
    };

    map<string, int> distance = {{"Ash", 0}};
    set<pair<int, string>> frontier = {{0, "Ash"}};
    while (!frontier.empty()) {
        auto [soFar, town] = *frontier.begin();
        frontier.erase(frontier.begin());
        for (const auto& [next, length] : roads[town]) {
            auto known = distance.find(next);
            if (known != distance.end()) {
                if (known->second <= soFar + length) continue;
                frontier.erase({known->second, next});
            }
            distance[next] = soFar + length;
            frontier.insert({soFar + length, next});
        }
    }

    for (const auto& [town, length] : distance) cout << town << ' ' << length << '\n';
}
