#include <bits/stdc++.h>

struct S {
    std::string n;
    int g;
};

struct ByG {
    bool operator()(const S& a, const S& b) const {
        if (a.g > b.g) return true;
        return false;
    }
};

class Roll {
    std::set<S, ByG> s;

   public:
    void add(std::string n, int g) { s.insert({n, g}); }

    size_t size() const { return s.size(); }
};

int main() {
    Roll r;
    r.add("a", 1);
    r.add("b", 1);
    std::cout << r.size();
}
