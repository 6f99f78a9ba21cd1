#include <algorithm>
#include <functional>
#include <vector>

int main() {
    std::vector<int> marks{3, 9, 3, 1};
    std::sort(marks.begin(), marks.end(), std::greater<int>());
}
