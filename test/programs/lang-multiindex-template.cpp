#include <functional>
#include <iostream>
#include <map>
#include <set>
#include <string>
#include <tuple>
#include <vector>

template <typename T, typename KeyFn>
auto groupBy(const std::vector<T>& items, KeyFn key) {
    std::map<std::decay_t<decltype(key(items.front()))>, std::vector<const T*>> groups;
    for (const T& item : items) groups[key(item)].push_back(&item);
    return groups;
}
template <typename... Fields>
auto orderBy(Fields... fields) {
    return [=](const auto& a, const auto& b) { return std::tie(a.*fields...) < std::tie(b.*fields...); };
}
template <typename Map>
std::multimap<typename Map::mapped_type, typename Map::key_type, std::greater<typename Map::mapped_type>> invert(const Map& m) {
    decltype(invert(m)) result;
    for (typename Map::const_iterator it = m.begin(); it != m.end(); ++it) result.insert(std::make_pair(it->second, it->first));
    return result;
}
struct City { std::string name, country; int people; };

int main() {
    std::vector<City> cities = {{"Lyon", "FR", 516}, {"Porto", "PT", 232}, {"Nice", "FR", 342}, {"Braga", "PT", 193}, {"Bern", "CH", 134}};
    std::map<std::string, int> totals;
    for (const auto& [country, group] : groupBy(cities, [](const City& c) -> const std::string& { return c.country; }))
        for (auto* c : group) totals[country] += c->people;
    for (auto [n, country] : invert(totals)) std::cout << country << n << ' ';
    auto order = orderBy(&City::country, &City::people);
    std::set<City, decltype(order)> sorted(cities.begin(), cities.end(), order);
    for (auto& c : sorted) std::cout << c.name << ' ';
    std::cout << '\n';
}
