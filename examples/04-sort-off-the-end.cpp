// With >= a score beats itself, and std::sort relies on that never happening.
// Run main in the simulator to see the sort leave the vector.
#include <algorithm>
#include <iostream>
#include <vector>

int main() {
    std::vector<int> scores(20, 100);
    std::sort(scores.begin(), scores.end(), [](int a, int b) { return a >= b; });
    std::cout << "best: " << scores.front() << '\n';
}
