#include <cstring>
#include <functional>
#include <string_view>
#include <unordered_map>

struct SameText {
    bool operator()(const char* a, const char* b) const { return std::strcmp(a, b) == 0; }
};

int main() {
    std::unordered_map<const char*, int, std::hash<std::string_view>, SameText> counts;
    counts["oak"] = 1;
}
