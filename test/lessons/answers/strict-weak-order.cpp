//// right
#include <tuple>

struct Version {
    int series;
    int patch;
};

bool earlier(const Version& a, const Version& b) {
    return a.series < b.series || (a.series == b.series && a.patch < b.patch);
}

//// right
#include <tuple>

struct Version {
    int series;
    int patch;
};

bool earlier(const Version& a, const Version& b) {
    return std::tie(a.series, a.patch) < std::tie(b.series, b.patch);
}

//// wrong
#include <tuple>

struct Version {
    int series;
    int patch;
};

bool earlier(const Version& a, const Version& b) {
    return a.series < b.series && a.patch < b.patch;
}
