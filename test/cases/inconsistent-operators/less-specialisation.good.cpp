#include <set>

struct Rank {
    int value;
    friend bool operator<(const Rank& a, const Rank& b) { return a.value < b.value; }
};

namespace std {
template <>
struct less<Rank> {
    bool operator()(const Rank& a, const Rank& b) const { return a.value < b.value; }
};
}

int main() {
    std::set<Rank> ranks{{1}, {2}};
}
