#include <bits/stdc++.h>
using namespace std;

int cost[8] = {50, 20, 70, 10, 40, 60, 30, 80};
struct ByCost {
  bool operator()(int a, int b) const { return make_pair(cost[a], a) < make_pair(cost[b], b); }
};

int main() {
  set<int, ByCost> open;
  priority_queue<int, deque<int>, ByCost> heap;
  for (int i = 0; i < 8; i++) open.insert(i), heap.push(i);
  cost[7] = 5;
  cost[3] = 65;
  cout << open.count(7) << open.count(3) << open.erase(7) << open.insert(7).second << open.size() << '\n';
  for (auto it = open.crbegin(); it != open.crend(); ++it) cout << *it << ' ';
  cout << '\n';
  for (; !heap.empty(); heap.pop()) cout << heap.top() << ':' << cost[heap.top()] << ' ';
  set<double> readings{1.5, 0.5};
  readings.insert(NAN);
  set<double> poisoned{NAN, 1.0, 2.0};
  cout << '\n' << readings.size() << readings.count(NAN) << poisoned.size() << poisoned.count(42) << '\n';
}
