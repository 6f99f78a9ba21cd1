#include <bits/stdc++.h>
using namespace std;

struct Animal {
  string name;
  explicit Animal(string n) : name(move(n)) {}
  virtual ~Animal() { cout << "bye " << name << '\n'; }
  virtual int legs() const = 0;
};
struct Dog : Animal { using Animal::Animal; int legs() const override { return 4; } };
struct Hen : Animal { using Animal::Animal; int legs() const override { return 2; } };
struct ByName {
  using is_transparent = true_type;
  static const string& key(const string& s) { return s; }
  static const string& key(const unique_ptr<Animal>& a) { return a->name; }
  template <class A, class B>
  bool operator()(const A& a, const B& b) const { return key(a) < key(b); }
};

int main() {
  set<unique_ptr<Animal>, ByName> farm;
  farm.insert(make_unique<Dog>("Rex"));
  farm.emplace(new Hen("Babs"));
  farm.insert(make_unique<Hen>("Rex"));
  farm.emplace(make_unique<Dog>("Spot"));
  cout << (*farm.find(string("Rex")))->legs() << '\n';
  vector<unique_ptr<Animal>> sold;
  while (farm.size() > 1) sold.push_back(move(farm.extract(farm.begin()).value()));
  sort(sold.begin(), sold.end(), [](auto& a, auto& b) { return a->legs() > b->legs(); });
  vector<unique_ptr<Animal>> truck;
  move(sold.begin(), sold.end(), back_inserter(truck));
  set<unique_ptr<Animal>, ByName> market(make_move_iterator(truck.begin()), make_move_iterator(truck.end()));
  cout << count(sold.begin(), sold.end(), nullptr) << market.size() << '\n';
  unordered_set<const Animal*> seen;
  for (auto& a : market) seen.insert(a.get()), seen.insert(a.get());
  cout << seen.size() << '\n';
}
