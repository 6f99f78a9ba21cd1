#include <algorithm>
#include <vector>

int main() {
    const int n = 3;
    std::vector<std::vector<bool>> beats(n, std::vector<bool>(n));
    for (int i = 0; i < n; ++i)
        for (int j = i + 1; j < n; ++j) beats[i][j] = true;
    std::vector<int> players{2, 0, 1};
    std::sort(players.begin(), players.end(), [&](int a, int b) -> bool { return beats[a][b]; });
}
