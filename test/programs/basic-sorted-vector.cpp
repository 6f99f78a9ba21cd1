#include <bits/stdc++.h>
using namespace std;

struct Employee { int id; string name; };
struct ById {
  bool operator()(const Employee& e, int id) const { return e.id < id; }
  bool operator()(int id, const Employee& e) const { return id < e.id; }
};
bool nameLess(const Employee& a, const Employee& b) { return a.name < b.name; }
bool isOdd(int n) { return n & 1; }
template <class T> bool descending(T a, T b) { return a > b; }

int main() {
  vector<Employee> staff;
  for (Employee e : {Employee{7, "Gus"}, {2, "Uma"}, {5, "Eve"}, {5, "Abe"}})
    staff.insert(upper_bound(staff.begin(), staff.end(), e.id, ById{}), e);
  auto range = equal_range(staff.cbegin(), staff.cend(), 5, ById());
  cout << distance(range.first, range.second) << range.first->name << binary_search(staff.begin(), staff.end(), 3, ById()) << '\n';
  cout << lower_bound(staff.begin(), staff.end(), 6, [](const Employee& e, int id) { return e.id < id; })->name;
  cout << min_element(staff.begin(), staff.end(), &nameLess)->name << max(staff[0], staff[1], nameLess).name << '\n';
  vector<int> v{5, 8, 1, 4, 7};
  sort(v.begin(), v.end(), descending<int>);
  cout << *lower_bound(v.begin(), v.end(), 6, greater<int>()) << *find_if(v.rbegin(), v.rend(), not_fn(isOdd))
       << count_if(v.begin(), v.end(), bind(less<int>(), placeholders::_1, 5)) << '\n';
  vector<pair<int, int>> p{{1, 2}, {3, 1}, {3, 4}};
  cout << lower_bound(p.begin(), p.end(), make_pair(3, INT_MIN)) - p.begin() << ranges::upper_bound(p, pair{3, 1})->second;
  long long wide[] = {1, 1LL << 40};
  vector<string> names{"b", "a"};
  cout << upper_bound(wide, wide + 2, 5) - wide << (find(names.begin(), names.end(), "a") != names.end()) << '\n';
  char text[] = "dcba";
  sort(text, text + strlen(text));
  cout << text << '\n';
}
