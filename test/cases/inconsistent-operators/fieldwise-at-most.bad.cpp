#include <tuple>

struct Release {
    int series, patch;
    bool operator<(const Release& o) const { return std::tie(series, patch) < std::tie(o.series, o.patch); }
    bool operator==(const Release& o) const { return series == o.series && patch == o.patch; }
    bool operator<=(const Release& o) const { return series <= o.series && patch <= o.patch; }
};

int main() { return Release{1, 1} <= Release{1, 2} ? 0 : 1; }
