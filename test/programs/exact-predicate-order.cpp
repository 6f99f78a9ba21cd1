#include <bits/stdc++.h>
using namespace std;

int main() {
  vector<int> v{4, 7, 7, 2, 9, 9, 9, 6, 1};
  auto odd = [](int x) { cout << x << ' '; return x % 2 != 0; };
  auto same = [](int a, int b) { cout << a << b << ' '; return a == b; };
  auto w = v;
  cout << "| " << partition(w.begin(), w.end(), odd) - w.begin() << '\n';
  w = v;
  cout << "| " << stable_partition(w.begin(), w.end(), odd) - w.begin() << '\n';
  cout << "| " << partition_point(w.begin(), w.end(), odd) - w.begin() << '\n';
  cout << "| " << is_partitioned(w.begin(), w.end(), odd) << '\n';
  w = v;
  cout << "| " << unique(w.begin(), w.end(), same) - w.begin() << '\n';
  for (int x : w) cout << x;
  cout << "| " << search_n(v.begin(), v.end(), 3, 9, same) - v.begin() << '\n';
  int pattern[] = {9, 6};
  cout << "| " << search(v.begin(), v.end(), pattern, pattern + 2, same) - v.begin() << '\n';
  cout << "| " << find_end(v.begin(), v.end(), pattern, pattern + 2, same) - v.begin() << '\n';
  w = v;
  swap(w[6], w[8]);
  cout << "| " << is_permutation(v.begin(), v.end(), w.begin(), same) << '\n';
  cout << "| " << reduce(v.begin(), v.end(), 0, [](int a, int b) { cout << a << '+' << b << ' '; return a + b; }) << '\n';
  vector<string> words{"a", "bb", "c", "dd"};
  remove_if(words.begin(), words.end(), [](auto& s) { return s.size() == 1; });
  for (auto& s : words) cout << '"' << s << '"';
}
