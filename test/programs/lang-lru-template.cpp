#include <functional>
#include <iostream>
#include <list>
#include <optional>
#include <string>
#include <unordered_map>
#include <map>
#include <tuple>
template <typename K, typename V, std::size_t Capacity = 2, typename Hash = std::hash<K>>
class Cache {
    static_assert(Capacity > 0, "needs room");
    using Entry = std::pair<K, V>;
    std::list<Entry> order;
    std::unordered_map<K, typename std::list<Entry>::iterator, Hash> index;
public:
    struct Stats { unsigned hits = 0, misses = 0; } stats;
    template <typename F> const V& get(const K& key, F&& compute);
    template <typename K2, typename V2, std::size_t C2, typename H2> friend std::ostream& operator<<(std::ostream&, const Cache<K2, V2, C2, H2>&);
};
template <typename K, typename V, std::size_t Capacity, typename Hash>
template <typename F>
const V& Cache<K, V, Capacity, Hash>::get(const K& key, F&& compute) {
    if (auto it = index.find(key); it != index.end()) { ++stats.hits; order.splice(order.begin(), order, it->second); return it->second->second; }
    ++stats.misses;
    if (order.size() == Capacity) { index.erase(order.back().first); order.pop_back(); }
    order.emplace_front(key, compute(key));
    return (index[key] = order.begin())->second;
}
template <typename K, typename V, std::size_t C, typename H> std::ostream& operator<<(std::ostream& os, const Cache<K, V, C, H>& c) { for (const auto& [k, v] : c.order) os << k << '=' << v << ' '; return os; }
template <class R, class... A> std::function<R(A...)> memoize(R (*f)(A...)) {
    return [f, table = std::map<std::tuple<A...>, R>()](A... a) mutable {
        auto [it, fresh] = table.try_emplace({a...});
        if (fresh) it->second = f(a...);
        return it->second;
    };
}
long slow(int a, char b) { std::cout << "(computing)"; return a * b; }
int main() {
    Cache<std::string, std::size_t> cache;
    for (const char* w : {"a", "bb", "a", "ccc", "bb"}) std::cout << cache.get(w, [](auto& s) { return s.size() * 10; }) << ' ';
    std::cout << cache << cache.stats.hits << '/' << cache.stats.misses << '\n';
    auto fast = memoize(slow);
    std::cout << fast(2, 'a') << ' ' << fast(2, 'a') << '\n';
}
