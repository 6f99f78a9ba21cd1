#include <bits/stdc++.h>
using namespace std;

struct Player {
  string name;
  int score;
};
struct Ranking {
  bool operator()(const shared_ptr<Player>& a, const shared_ptr<Player>& b) const {
    return make_tuple(-a->score, cref(a->name)) < make_tuple(-b->score, cref(b->name));
  }
};
class Board {
  set<shared_ptr<Player>, Ranking> ranked;
  unordered_map<string, weak_ptr<Player>> byName;

 public:
  void add(const string& name, int points) {
    auto p = byName[name].lock();
    if (p) ranked.erase(p);
    else byName[name] = p = make_shared<Player>(name, 0);
    p->score += points;
    ranked.insert(move(p));
  }
  long place(const string& name) const { return 1 + distance(ranked.begin(), ranked.find(byName.at(name).lock())); }
  void dropLast() { ranked.erase(--ranked.end()); erase_if(byName, [](auto& e) { return e.second.expired(); }); }
  size_t size() const { return byName.size(); }
};

int main() {
  Board b;
  b.add("kim", 5), b.add("lee", 7), b.add("max", 5), b.add("kim", 4);
  cout << b.place("kim") << b.place("lee") << b.place("max");
  b.dropLast();
  cout << b.size() << '\n';
}
