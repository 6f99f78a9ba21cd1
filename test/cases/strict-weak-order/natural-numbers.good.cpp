#include <algorithm>
#include <string>
#include <vector>

bool numerically(const std::string& a, const std::string& b) {
    std::size_t i = 0, j = 0;
    while (i < a.size() && a[i] == '0') ++i;
    while (j < b.size() && b[j] == '0') ++j;
    if (a.size() - i != b.size() - j) return a.size() - i < b.size() - j;
    for (; i < a.size(); ++i, ++j)
        if (a[i] != b[j]) return a[i] < b[j];
    return false;
}

int main() {
    std::vector<std::string> ids{"010", "9", "100"};
    std::sort(ids.begin(), ids.end(), numerically);
}
