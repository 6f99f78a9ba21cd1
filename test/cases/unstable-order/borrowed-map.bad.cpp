#include <bits/stdc++.h>

struct C {
    const std::map<std::string, int>* sc;

    bool operator()(const std::string& a, const std::string& b) const {
        int x = sc->at(a), y = sc->at(b);
        return x != y ? x > y : a < b;
    }
};

int main() {
    std::map<std::string, int> score{{"a", 1}, {"b", 2}};
    std::set<std::string, C> top(C{&score});
    top.insert("a");
    top.insert("b");
    score["a"] += 5;
    std::cout << *top.begin();
}
