#include <list>

bool evensFirst(int a, int b) {
    if (a % 2 == 0) return true;
    return a < b;
}

int main() {
    std::list<int> numbers{5, 2, 8, 1};
    numbers.sort(evensFirst);
}
