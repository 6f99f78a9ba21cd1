#include <algorithm>
#include <cctype>
#include <string>
#include <unordered_map>

struct IgnoreCase {
    bool operator()(const std::string& a, const std::string& b) const {
        return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](unsigned char x, unsigned char y) { return std::tolower(x) == std::tolower(y); });
    }
};

struct NameHash {
    std::size_t operator()(const std::string& name) const {
        std::size_t h = 5381;
        for (unsigned char c : name) h = h * 33 + std::tolower(c);
        return h;
    }
};

int main() {
    std::unordered_map<std::string, std::string, NameHash, IgnoreCase> headers{{"Host", "example"}};
}
