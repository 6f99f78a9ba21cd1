#include <functional>
#include <string>
#include <unordered_set>

struct User {
    std::string login;
    std::string city;
    int age;
};

int main() {
    auto hash = [](const User& u) {
        const std::size_t h1 = std::hash<std::string>()(u.login);
        const std::size_t h2 = std::hash<std::string>()(u.city);
        return h1 ^ (h2 << 1);
    };
    auto same = [](const User& a, const User& b) { return a.login == b.login && a.city == b.city; };
    std::unordered_set<User, decltype(hash), decltype(same)> users(8, hash, same);
    users.insert({"kim", "Oslo", 30});
}
