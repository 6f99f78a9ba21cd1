#include <bits/stdc++.h>
using namespace std;

void print(const auto& range) {
  for (const auto& x : range) cout << x << ' ';
  cout << '\n';
}
struct Summer { int total = 0; void operator()(int x) { total += x; } };

int main() {
  string text = "Hello,  Wide   World";
  transform(text.begin(), text.end(), text.begin(), ::tolower);
  text.erase(unique(text.begin(), text.end(), [](char a, char b) { return a == ' ' && b == ' '; }), text.end());
  replace(text.begin(), text.end(), ' ', '_');
  text.erase(remove(text.begin(), text.end(), ','), text.end());
  cout << text << ' ' << count(text.begin(), text.end(), 'l') << '\n';
  array<int, 8> a;
  generate(a.begin(), a.end(), [n = 1]() mutable { return n = n * 3 % 17; });
  print(a);
  cout << *rotate(a.begin(), a.begin() + 3, a.end()) << ' ' << for_each(a.begin(), a.end(), Summer()).total << '\n';
  for_each(a.begin(), a.end(), [](int& x) { x *= 2; });
  copy_backward(a.begin(), a.begin() + 5, a.end());
  fill_n(a.begin(), 2, -1);
  print(a);
  vector<int> even, odd;
  partition_copy(a.begin(), a.end(), back_inserter(even), back_inserter(odd), [](int x) { return x % 4 == 0; });
  transform(even.begin(), even.end(), a.begin(), even.begin(), minus<int>());
  print(even);
  list<int> l(odd.begin(), odd.end());
  reverse(l.begin(), l.end());
  replace_if(l.begin(), l.end(), [](int x) { return x < 0; }, 0);
  swap_ranges(l.begin(), next(l.begin(), 2), a.begin());
  iter_swap(a.begin(), a.end() - 1);
  print(l);
  print(a);
  string word = "aab", needle = "wor";
  do cout << word << ' '; while (next_permutation(word.begin(), word.end()));
  cout << search(text.begin(), text.end(), needle.begin(), needle.end()) - text.begin() << ' '
       << *adjacent_find(text.begin(), text.end()) << *mismatch(word.begin(), word.end(), "aax").second
       << is_permutation(word.begin(), word.end(), "aba") << all_of(word.begin(), word.end(), ::isalpha) << '\n';
  vector<bool> flags(5);
  fill(flags.begin() + 1, flags.end(), true);
  reverse(flags.begin(), flags.end());
  print(flags);
  int grid[3][4];
  fill(&grid[0][0], &grid[0][0] + 12, 7);
  cout << grid[2][3] << '\n';
}
