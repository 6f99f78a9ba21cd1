#include <bits/stdc++.h>

struct U {
    int id;
    std::string name;

    bool operator<(const U& o) const { return id < o.id; }

    bool operator==(const U& o) const { return id == o.id; }
};

int main() {
    std::set<U> s{{1, "a"}, {2, "b"}};
    if (!s.insert({1, "c"}).second) std::cout << "dup";
    s.erase({2, ""});
    s.insert({2, "z"});
}
