#include <bits/stdc++.h>

template <class T, class C = std::less<T>>
struct W {
    std::set<T, C> s;
    std::priority_queue<T, std::deque<T>, C> q;
};

int main() {
    W<int> w;
    std::set<int, std::greater<>> a;
    std::map<int, std::less<int>> rare;
    rare[1] = std::less<int>();
    std::set<std::string, std::less<>> b;
    std::set<int, std::ranges::greater> c;
    std::priority_queue<std::pair<int, int>, std::vector<std::pair<int, int>>,
                        std::greater<std::pair<long, long>>>
        q;
    std::set<int, decltype([](int a, int b) { return a > b; })> d;
}
