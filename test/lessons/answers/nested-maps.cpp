//// right
#include <map>

using Stock = std::map<int, std::map<int, int>>;  // shop, item, count

bool takeOne(Stock& stock, int shop, int item) {
    auto items = stock.find(shop);
    if (items == stock.end()) return false;
    auto count = items->second.find(item);
    if (count == items->second.end() || count->second == 0) return false;
    --count->second;
    return true;
}

//// right
#include <map>

using Stock = std::map<int, std::map<int, int>>;  // shop, item, count

bool takeOne(Stock& stock, int shop, int item) {
    if (!stock.count(shop)) return false;
    auto& items = stock.at(shop);
    if (!items.count(item) || items.at(item) == 0) return false;
    --items[item];
    return true;
}

//// wrong
#include <map>

using Stock = std::map<int, std::map<int, int>>;  // shop, item, count

bool takeOne(Stock& stock, int shop, int item) {
    auto& items = stock[shop];
    if (items[item] == 0) return false;
    --items[item];
    return true;
}
