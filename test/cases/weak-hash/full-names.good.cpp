#include <functional>
#include <string>
#include <unordered_set>

struct Name {
    std::string given, family;
    bool operator==(const Name& o) const { return given == o.given && family == o.family; }
};

int main() {
    auto hash = [](const Name& n) { return std::hash<std::string>()(n.given) ^ (std::hash<std::string>()(n.family) << 1); };
    std::unordered_set<Name, decltype(hash)> guests(16, hash);
}
