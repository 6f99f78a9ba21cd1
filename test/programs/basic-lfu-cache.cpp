#include <bits/stdc++.h>
using namespace std;

class Lfu {
  struct Entry { int value, uses; list<int>::iterator at; };
  size_t capacity;
  unordered_map<int, Entry> entries;
  map<int, list<int>> byUses;

  void touch(int key, Entry& e) {
    auto old = byUses.find(e.uses);
    auto& next = byUses[++e.uses];
    next.splice(next.end(), old->second, e.at);
    if (old->second.empty()) byUses.erase(old);
  }

 public:
  explicit Lfu(size_t n) : capacity(n), entries(2 * n) {}
  int get(int key) {
    auto it = entries.find(key);
    if (it == entries.end()) return -1;
    touch(key, it->second);
    return it->second.value;
  }
  void put(int key, int value) {
    if (entries.size() == capacity) {
      auto& [uses, keys] = *byUses.begin();
      entries.erase(keys.front());
      keys.pop_front();
      if (keys.empty()) byUses.erase(uses);
    }
    entries[key] = {value, 1, byUses[1].insert(byUses[1].end(), key)};
  }
};

int main() {
  Lfu c(2);
  c.put(1, 10), c.put(2, 20);
  cout << c.get(1) << ' ';
  c.put(3, 30);
  cout << c.get(2) << ' ' << c.get(3) << ' ' << c.get(3) << ' ';
  c.put(4, 40);
  cout << c.get(1) << '\n';
  multiset<int> prices{3, 8, 5};
  unordered_map<string, multiset<int>::iterator> orders{{"a", prices.insert(6)}};
  set<reference_wrapper<const int>, less<int>> refs(prices.begin(), prices.end());
  cout << refs.rbegin()->get();
  prices.erase(orders["a"]);
  cout << prices.size() << '\n';
}
