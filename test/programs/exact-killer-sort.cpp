#include <bits/stdc++.h>
using namespace std;

// McIlroy's adversary decides the values as the sort asks, and so drives it into its heap fallback.
int main() {
  const int n = 300, gas = n;
  vector<int> value(n, gas), index(n);
  iota(begin(index), end(index), 0);
  int solid = 0, candidate = 0;
  long long calls = 0;
  sort(index.begin(), index.end(), [&](int x, int y) {
    ++calls;
    if (value[x] == gas && value[y] == gas) value[x == candidate ? x : y] = solid++;
    if (value[x] == gas) candidate = x;
    else if (value[y] == gas) candidate = y;
    return value[x] < value[y];
  });
  cout << calls << '\n';
  copy_n(value.begin(), 20, ostream_iterator<int>(cout, " "));
  calls = 0;
  nth_element(value.begin(), value.end() - 2, value.end(), [&](int a, int b) { return calls++, a < b; });
  cout << calls << ' ' << value[5] << '\n';
}
