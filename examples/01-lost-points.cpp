// Three points go into a set. Can it find them all again?
//
// Hover over the squiggle, then open the light bulb (Ctrl+.):
// "Show in simulator" steps through the fault, and the quick fix mends it.
#include <iostream>
#include <set>

struct Point {
    int x;
    int y;

    bool operator<(const Point& o) const {
        return x < o.x || y < o.y;
    }
};

int main() {
    std::set<Point> points;
    points.insert({2, 5});
    points.insert({3, 1});
    points.insert({1, 7});
    points.insert({3, 1});

    std::cout << points.size() << " points\n";
    for (const Point& p : points) {
        std::cout << p.x << ',' << p.y;
        std::cout << (points.count(p) ? " is found\n" : " is lost\n");
    }
}
