#include <bits/stdc++.h>
using namespace std;

struct Order {
  string label;
  Order(string l = "default") : label(l) { cout << "make "; }
  Order(const Order& o) : label(o.label) { copies++; }
  Order& operator=(const Order& o) { label = o.label; cout << "assign "; return *this; }
  bool operator()(int a, int b) const { return label == "down" ? b < a : a < b; }
  static int copies;
};
int Order::copies;
ostream& operator<<(ostream& o, const set<int, Order>& s) {
  o << s.key_comp().label << '{';
  for (int x : s) o << x;
  return o << "} ";
}

int main() {
  set<int, Order> up({1, 2, 3}, Order("up")), down({4, 5, 6}, Order("down"));
  cout << up << down << '\n';
  up = down;
  up.insert(9);
  cout << up << '\n';
  down = {7, 8};
  cout << down << '\n';
  set<int, Order> third(std::move(down));
  down.insert({1, 2});
  cout << third << down << '\n';
  map<int, set<int, Order>> nested;
  nested[1].insert({2, 1});
  nested.emplace(2, Order("down")).first->second.insert({2, 1});
  cout << nested[1] << nested[2] << '\n';
}
