#include <bits/stdc++.h>
using namespace std;

template <class M>
string keys(const M& m) {
  ostringstream out;
  for (auto const& kv : m) out << kv.first << ',';
  return out.str();
}

int main() {
  unordered_map<string, double> price = {{"milk", 1.2}, {"eggs", 3.1}, {"bread", 2.0}, {"rice", 1.8}, {"tea", 4.4}};
  cout << keys(price) << '\n';
  unordered_map<string, double> inserted;
  inserted.insert(price.begin(), price.end());
  cout << keys(inserted) << (inserted == price) << '\n';
  unordered_map<string, double> assigned{{"x", 0}};
  assigned = price;
  assigned.erase("eggs");
  assigned["eggs"] = 3.1;
  cout << keys(assigned) << '\n';
  price.rehash(64);
  cout << keys(price) << price.bucket_count() << '\n';
  unordered_map<char, int> letters;
  for (char c : string("Hello, World")) letters[c]++;
  cout << keys(letters) << '\n';
  auto most = max_element(letters.begin(), letters.end(), [](auto a, auto b) { return a.second % 3 < b.second % 3; });
  cout << most->first << '\n';
}
