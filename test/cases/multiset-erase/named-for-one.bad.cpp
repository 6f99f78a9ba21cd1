#include <bits/stdc++.h>

struct Bag {
    std::multiset<int> s;

    void add(int x) { s.insert(x); }

    void removeOne(int x) { s.erase(x); }
};

int main() {
    Bag b;
    b.add(1);
    b.add(1);
    b.removeOne(1);
}
