#include <bits/stdc++.h>
using namespace std;
int g = 1; int bump() { g += 10; return 2; }
struct V { int v; V(int x) : v(x) { cout << "V" << x; } V operator+(const V& o) const { return v + o.v; } };
V operator-(const V& a, const V& b) { return a.v - b.v; }
int rd() { static int n; return ++n; }
int main() {
  cout << g + bump() << ' '; cout << g - bump() << ' '; cout << g * bump() << ' '; cout << bump() + g << ' '; cout << (g < bump() + 45) << ' ';
  g += bump(); cout << g << '\n';
  int a[5] = {};
  a[rd()] += rd(); cout << a[1] << a[2] << ' '; cout << rd() - rd() << ' ' << rd() * 10 + rd() << '\n';
  V(1) + V(2); V(3) - V(4); cout << '\n';
  stack<int> s; s.push(1); s.push(5); auto pop = [&] { int r = s.top(); s.pop(); return r; }; cout << pop() - pop() << '\n';
  string p = to_string(rd()) + to_string(rd()); cout << p << ' ' << (make_pair(rd(), 0) < make_pair(rd(), 0)) << '\n';
}
