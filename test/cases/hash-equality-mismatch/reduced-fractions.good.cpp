#include <numeric>
#include <unordered_set>

class Ratio {
public:
    Ratio(int n, int d) : num(n / std::gcd(n, d)), den(d / std::gcd(n, d)) {}
    bool operator==(const Ratio& o) const { return num * o.den == o.num * den; }
    int num, den;
};

struct RatioHash {
    std::size_t operator()(const Ratio& r) const { return r.num * 1000003u + r.den; }
};

int main() {
    std::unordered_set<Ratio, RatioHash> seen{{2, 4}, {1, 2}};
}
