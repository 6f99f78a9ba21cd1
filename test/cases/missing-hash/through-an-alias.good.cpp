#include <bits/stdc++.h>

struct Any {
    template <class A, class B>
    size_t operator()(const std::pair<A, B>& p) const {
        return std::hash<A>()(p.first) * 1000003u + std::hash<B>()(p.second);
    }
};
template <class K, class V>
using HM = std::unordered_map<K, V, Any>;

int main() {
    HM<std::pair<int, int>, int> m;
    m[{1, 2}] = 1;
    std::unordered_set<std::optional<int>> o;
    std::unordered_set<std::type_index> t;
}
