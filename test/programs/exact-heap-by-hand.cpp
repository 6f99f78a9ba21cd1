#include <bits/stdc++.h>
using namespace std;

struct Task { string name; int priority; };
struct Lower { bool operator()(const Task* a, const Task* b) const { return a->priority <= b->priority; } };
template <class Q>
auto& underlying(Q& q) {
  struct Peek : Q { static auto& get(Q& q) { return q.*&Peek::c; } };
  return Peek::get(q);
}
template <class T, class C>
class Removable : public priority_queue<T, vector<T>, C> {
 public:
  using priority_queue<T, vector<T>, C>::priority_queue;
  bool remove(const T& value) {
    auto it = find(this->c.begin(), this->c.end(), value);
    if (it == this->c.end()) return false;
    this->c.erase(it);
    make_heap(this->c.begin(), this->c.end(), this->comp);
    return true;
  }
};

int main() {
  Task tasks[] = {{"a", 2}, {"b", 1}, {"c", 2}, {"d", 3}, {"e", 2}, {"f", 1}, {"g", 3}};
  Removable<Task*, Lower> q;
  for (Task& t : tasks) q.push(&t);
  q.remove(tasks + 3);
  for (; q.size(); q.pop()) cout << q.top()->name;
  priority_queue<int> plain;
  for (int x : {3, 9, 2, 7, 5}) plain.push(x);
  for (int x : underlying(plain)) cout << ' ' << x;
  string s = "heapsort";
  ranges::make_heap(s);
  cout << '\n' << s << is_heap(s.begin(), s.end());
  ranges::pop_heap(s);
  cout << s << ranges::is_heap_until(s) - s.begin() << '\n';
}
