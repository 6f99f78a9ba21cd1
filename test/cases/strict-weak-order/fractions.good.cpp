#include <set>

struct Fraction {
    long long num, den;
    bool operator<(const Fraction& o) const { return num * o.den < o.num * den; }
};

int main() {
    std::set<Fraction> slopes{{1, 2}, {-2, 3}, {0, 1}};
}
