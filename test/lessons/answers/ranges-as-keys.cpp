//// right
#include <iterator>
#include <map>

int postage(const std::map<int, int>& priceFrom, int weight) {
    auto it = priceFrom.upper_bound(weight);
    return it == priceFrom.begin() ? 0 : std::prev(it)->second;
}

//// right
#include <iterator>
#include <map>

int postage(const std::map<int, int>& priceFrom, int weight) {
    auto it = priceFrom.lower_bound(weight);
    if (it != priceFrom.end() && it->first == weight) return it->second;
    return it == priceFrom.begin() ? 0 : (--it)->second;
}

//// wrong
#include <iterator>
#include <map>

int postage(const std::map<int, int>& priceFrom, int weight) {
    auto it = priceFrom.lower_bound(weight);
    return it == priceFrom.begin() ? 0 : std::prev(it)->second;
}
