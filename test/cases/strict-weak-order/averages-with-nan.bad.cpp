#include <algorithm>
#include <vector>

struct Team {
    double goals, games;
    double average() const { return goals / games; }
};

int main() {
    std::vector<Team> teams{{3, 2}, {0, 0}, {1, 2}, {8, 2}};
    std::sort(teams.begin(), teams.end(), [](const Team& a, const Team& b) { return a.average() > b.average(); });
}
