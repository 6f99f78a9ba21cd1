#include <set>

const double EPS = 1e-9;

struct Pt {
    double x, y;
    bool operator<(const Pt& p) const { return x < p.x || (x == p.x && y < p.y); }
};

int main() {
    std::set<Pt> corners{{0, 0}, {1, 0.5}};
}
