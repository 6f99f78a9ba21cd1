#include <bits/stdc++.h>
using namespace std;

struct Event {
  double time;
  string what;
  friend bool operator>(const Event& a, const Event& b) { return a.time > b.time; }
};
struct Node { int weight; shared_ptr<Node> left, right; };
template <class T>
using MinHeap = priority_queue<T, vector<T>, greater<T>>;
template <class Queue>
void drain(Queue q) {
  for (; !q.empty(); q.pop()) cout << q.top() << ' ';
  cout << '\n';
}

int main() {
  MinHeap<Event> events;
  events.push({2.5, "lunch"});
  events.emplace(Event{0.5, "wake"});
  while (!events.empty()) {
    auto [time, what] = events.top();
    events.pop();
    cout << fixed << setprecision(1) << time << ' ' << what << '\n';
    if (what == "wake") events.push({time + 1, "work"});
  }
  int raw[] = {3, 1, 4, 1, 5};
  priority_queue<int> a(raw, raw + 5), b;
  MinHeap<int> c(begin(raw), end(raw));
  drain(a);
  drain(c);
  a.swap(b);
  cout << a.size() << b.size();
  b = {};
  c = MinHeap<int>();
  cout << b.empty() << c.empty() << '\n';
  auto heavier = [](const shared_ptr<Node>& x, const shared_ptr<Node>& y) { return x->weight > y->weight; };
  priority_queue<shared_ptr<Node>, vector<shared_ptr<Node>>, decltype(heavier)> forest(heavier);
  for (int w : raw) forest.push(make_shared<Node>(Node{w, nullptr, nullptr}));
  while (forest.size() > 1) {
    auto x = forest.top(); forest.pop();
    auto y = forest.top(); forest.pop();
    forest.push(make_shared<Node>(Node{x->weight + y->weight, x, y}));
  }
  cout << forest.top()->weight << ' ' << forest.top()->left->weight << ' ' << forest.top().use_count() << '\n';
}
