#include <algorithm>
#include <iostream>
#include <vector>

struct P {
    long long x, y;
};

P pivot;

long long cross(const P& o, const P& a, const P& b) { return (a.x - o.x) * (b.y - o.y) - (a.y - o.y) * (b.x - o.x); }
long long norm(const P& a) { return (a.x - pivot.x) * (a.x - pivot.x) + (a.y - pivot.y) * (a.y - pivot.y); }

int main() {
    std::vector<P> points(3);
    for (P& p : points) std::cin >> p.x >> p.y;
    pivot = *std::min_element(points.begin(), points.end(), [](P a, P b) { return a.y != b.y ? a.y < b.y : a.x < b.x; });
    std::sort(points.begin(), points.end(), [](const P& a, const P& b) {
        const long long turn = cross(pivot, a, b);
        return turn == 0 ? norm(a) < norm(b) : turn > 0;
    });
}
