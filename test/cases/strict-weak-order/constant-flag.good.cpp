#include <algorithm>
#include <vector>

int main() {
    const bool includeEqual = false;
    std::vector<int> sizes{3, 1, 2};
    std::sort(sizes.begin(), sizes.end(), [&](int a, int b) { return includeEqual ? a <= b : a < b; });
}
