#include <bits/stdc++.h>
using namespace std;

struct Slot {
  int from, to;
  mutable string who;
  bool operator<(const Slot& o) const { return to <= o.from; }
};
class Calendar {
  set<Slot> slots;
  static const map<int, string> names;

 public:
  bool book(int from, int to, string who) {
    auto [it, ok] = slots.insert(Slot{from, to, std::move(who)});
    if (!ok) it->who += "*";
    return ok;
  }
  friend ostream& operator<<(ostream& out, const Calendar& c) {
    for (auto& s : c.slots) out << prev(names.upper_bound(s.from))->second << ' ' << s.from << '-' << s.to << ' ' << s.who << '\n';
    return out;
  }
};
const map<int, string> Calendar::names = {{0, "night"}, {6, "morning"}, {12, "afternoon"}};

int main() {
  Calendar c;
  cout << c.book(9, 11, "Ann") << c.book(10, 12, "Bob") << c.book(13, 14, "Cy") << c.book(2, 9, "Di") << '\n' << c;
  static const unordered_map<char, function<int(int, int)>> ops{{'+', plus<int>()}, {'m', [](int a, int b) { return max(a, b); }}};
  cout << ops.at('+')(2, 3) << ops.find('m')->second(2, 3) << '\n';
  map<int, int> delta;
  for (auto [a, b] : {pair{1, 5}, {2, 4}, {4, 9}}) ++delta[a], --delta[b];
  int open = 0, best = 0;
  for (auto [_, d] : delta) best = max(best, open += d);
  cout << best << '\n';
}
