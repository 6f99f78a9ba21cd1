//// right
#include <algorithm>
#include <set>

struct Pen {
    int width;
    char colour;
    bool operator<(const Pen& other) const { return width < other.width; }
};

bool holds(const std::multiset<Pen>& pens, const Pen& wanted) {
    for (auto [it, end] = pens.equal_range(wanted); it != end; ++it)
        if (it->colour == wanted.colour) return true;
    return false;
}

//// right
#include <algorithm>
#include <set>

struct Pen {
    int width;
    char colour;
    bool operator<(const Pen& other) const { return width < other.width; }
};

bool holds(const std::multiset<Pen>& pens, const Pen& wanted) {
    return std::any_of(pens.begin(), pens.end(), [&](const Pen& p) { return p.width == wanted.width && p.colour == wanted.colour; });
}

//// wrong
#include <algorithm>
#include <set>

struct Pen {
    int width;
    char colour;
    bool operator<(const Pen& other) const { return width < other.width; }
};

bool holds(const std::multiset<Pen>& pens, const Pen& wanted) {
    auto it = pens.find(wanted);
    return it != pens.end() && it->colour == wanted.colour;
}
