#include <bits/stdc++.h>
using namespace std;

struct Wrong { bool operator()(const char* a, const char* b) const { return strcmp(a, b); } };
struct Never { template <class T> bool operator()(T, T) const { return false; } };
struct Always { bool operator()(char, char) const { return true; } };
struct Coin {
  mutable unsigned state = 1;
  bool operator()(int a, int b) const { state = state * 5 + 3; return (state >> 3 & 7) ? a < b : b < a; }
};

int main() {
  set<const char*, Wrong> s;
  for (auto w : {"one", "two", "three", "two", "four", "one"}) cout << s.insert(w).second;
  for (auto w : s) cout << ' ' << w << s.count(w);
  set<int, Never> one{4, 5, 6};
  multiset<int, Never> arrival{4, 9, 2};
  cout << '\n' << one.size() << *one.find(99) << *arrival.rbegin() << arrival.count(0) << '\n';
  set<char, Always> stack;
  for (char c : "abcabc"s) stack.insert(c);
  cout << string(stack.begin(), stack.end()) << '\n';
  set<int, Coin> flaky;
  for (int i = 0; i < 12; i++) cout << flaky.count(i) << flaky.key_comp().state % 7, i < 3 && flaky.insert(i).second;
}
