#include <bits/stdc++.h>

struct P {
    int id, age;
};

int main() {
    std::vector<P> v;
    auto byId = [](auto& a, auto& b) { return a.id < b.id; };
    auto byAge = [](auto& a, auto& b) { return a.age < b.age; };
    std::sort(v.begin(), v.end(), byId);
    std::binary_search(v.begin(), v.end(), P{}, byId);
    std::sort(v.begin(), v.end(), byAge);
    std::binary_search(v.begin(), v.end(), P{}, byAge);
    std::vector<int> w{1, 2};
    std::sort(w.rbegin(), w.rend());
    std::lower_bound(w.rbegin(), w.rend(), 1);
    std::lower_bound(w.begin(), w.end(), 1, std::greater<>());
    std::vector<int> h{1, 2};
    std::make_heap(h.begin(), h.end(), std::greater<>());
    std::pop_heap(h.begin(), h.end(), std::greater<>());
    std::make_heap(h.begin(), h.end());
    std::sort_heap(h.begin(), h.end());
    std::binary_search(h.begin(), h.end(), 1);
}
