#include <bits/stdc++.h>
using namespace std;

class Date {
  int y_, m_, d_;

 public:
  Date(int y = 2000, int m = 1, int d = 1) : y_(y), m_(m), d_(d) {}
  friend bool operator<(const Date&, const Date&);
  friend ostream& operator<<(ostream&, const Date&);
};
bool operator<(const Date& a, const Date& b) { return tie(a.y_, a.m_, a.d_) < tie(b.y_, b.m_, b.d_); }
ostream& operator<<(ostream& o, const Date& d) { return o << d.y_ << '-' << setfill('0') << setw(2) << d.m_ << '-' << setw(2) << d.d_; }

int main() {
  multimap<Date, string> due;
  due.insert(make_pair(Date(2024, 3, 9), "Emma"));
  due.insert({{2024, 1, 15}, "Dune"});
  due.emplace(Date{2024, 3, 9}, "Ubik");
  due.emplace(piecewise_construct, make_tuple(2023, 12), make_tuple(3, 'z'));
  for (auto it = due.begin(); it != due.end(); it = due.upper_bound(it->first)) cout << it->first << " x" << due.count(it->first) << '\n';
  due.erase(due.begin(), due.lower_bound(2024));
  map<string, Date> byTitle;
  for (const auto& [date, title] : due) byTitle[title] = date;
  cout << byTitle["Dune"] << ' ' << byTitle["Missing"] << ' ' << byTitle.size() << '\n';
}
