#include <bits/stdc++.h>
using namespace std;

int main() {
  multiset<int> window;
  vector<int> data{5, 1, 5, 3, 9, 5, 2, 2, 8};
  for (size_t i = 0; i < data.size(); i++) {
    window.insert(data[i]);
    if (i >= 4) window.erase(window.find(data[i - 4]));
    printf("%d..%d ", *window.begin(), *--window.end());
  }
  window.insert(data.begin(), data.end());
  auto after = window.erase(window.lower_bound(3), window.upper_bound(5));
  printf("\n%d %zu", *after, window.size());
  printf(" %zu\n", window.erase(2));
  window.erase(next(window.rbegin()).base());
  multiset<int>::iterator it;
  for (it = window.begin(); it != window.end();) {
    if (*it == 1) window.erase(it++);
    else printf("%d ", *it++);
  }
  multimap<char, string> index;
  for (const char* w : {"bee", "ant", "bat", "cow", "boa"}) index.insert(pair<char, string>(w[0], w));
  typedef multimap<char, string>::iterator Iter;
  pair<Iter, Iter> b = index.equal_range('b');
  for (Iter i = b.first; i != b.second; ++i) i->second += "!";
  index.insert(index.find('b'), multimap<char, string>::value_type('b', "bug"));
  for (auto const& e : index) cout << e.second << ' ';
}
