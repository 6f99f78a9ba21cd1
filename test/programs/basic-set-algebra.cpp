#include <bits/stdc++.h>
using namespace std;

template <typename C>
void print(const string& title, const C& c) {
  cout << title << ": ";
  copy(c.begin(), c.end(), ostream_iterator<typename C::value_type>(cout, " "));
  cout << endl;
}

int main() {
  set<string> mine = {"pear", "fig", "apple", "kiwi"}, yours = {"kiwi", "lime", "fig"};
  set<string> both, either;
  vector<string> onlyMine, exactlyOne(10);
  set_intersection(mine.begin(), mine.end(), yours.begin(), yours.end(), inserter(both, both.end()));
  ranges::set_union(mine, yours, inserter(either, either.begin()));
  set_difference(begin(mine), end(mine), begin(yours), end(yours), back_inserter(onlyMine));
  exactlyOne.resize(set_symmetric_difference(mine.begin(), mine.end(), yours.begin(), yours.end(), exactlyOne.begin()) - exactlyOne.begin());
  print("both", both);
  print("either", either);
  print("mine", onlyMine);
  print("one", exactlyOne);
  cout << boolalpha << ranges::includes(either, both) << ' ' << (both < mine) << ' ' << (both != yours) << ' ' << ((mine <=> mine) == 0) << '\n';
  set<set<string>> family{mine, yours, both, {}, {"fig", "kiwi"}};
  for (const auto& s : family) print(to_string(s.size()), s);
  swap(mine, yours);
  cout << *mine.rbegin() << ' ' << *prev(yours.end(), 2) << ' ' << *next(yours.begin()) << '\n';
}
