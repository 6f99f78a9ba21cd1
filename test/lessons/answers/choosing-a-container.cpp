//// right
#include <algorithm>
#include <set>
#include <unordered_set>
#include <vector>

int comparisons = 0;

struct Id {
    int value;
    bool operator<(const Id& other) const { return ++comparisons, value < other.value; }
    bool operator==(const Id& other) const { return ++comparisons, value == other.value; }
};

int firstRepeat(const std::vector<Id>& ids) {
    std::set<Id> seen;
    for (const Id& id : ids) {
        if (!seen.insert(id).second) return id.value;
    }
    return -1;
}

//// right
#include <algorithm>
#include <set>
#include <unordered_set>
#include <vector>

int comparisons = 0;

struct Id {
    int value;
    bool operator<(const Id& other) const { return ++comparisons, value < other.value; }
    bool operator==(const Id& other) const { return ++comparisons, value == other.value; }
};

int firstRepeat(const std::vector<Id>& ids) {
    std::unordered_set<int> seen;
    for (const Id& id : ids) {
        if (seen.count(id.value)) return id.value;
        seen.insert(id.value);
    }
    return -1;
}

//// wrong
#include <algorithm>
#include <set>
#include <unordered_set>
#include <vector>

int comparisons = 0;

struct Id {
    int value;
    bool operator<(const Id& other) const { return ++comparisons, value < other.value; }
    bool operator==(const Id& other) const { return ++comparisons, value == other.value; }
};

int firstRepeat(const std::vector<Id>& ids) {
    std::vector<Id> seen;
    for (const Id& id : ids) {
        if (std::binary_search(seen.begin(), seen.end(), id)) return id.value;
        seen.push_back(id);
    }
    return -1;
}
