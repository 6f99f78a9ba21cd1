#include <cstring>
#include <functional>
#include <unordered_map>

struct SameText {
    bool operator()(const char* a, const char* b) const { return std::strcmp(a, b) == 0; }
};

int main() {
    std::unordered_map<const char*, int, std::hash<const char*>, SameText> counts;
    counts["oak"] = 1;
}
