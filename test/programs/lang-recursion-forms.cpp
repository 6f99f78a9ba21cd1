#include <bits/stdc++.h>
using namespace std;
bool isOdd(unsigned);
bool isEven(unsigned n) { return n == 0 || isOdd(n - 1); }
bool isOdd(unsigned n) { return n != 0 && isEven(n - 1); }
int extgcd(int a, int b, int& x, int& y) { if (!b) return x = 1, y = 0, a; int g = extgcd(b, a % b, y, x); return y -= a / b * x, g; }
template <class It, class Cmp = less<typename iterator_traits<It>::value_type>> void mergeSort(It a, It b, Cmp cmp = Cmp()) { if (b - a < 2) return; It m = a + (b - a) / 2; mergeSort(a, m, cmp); mergeSort(m, b, cmp); inplace_merge(a, m, b, cmp); }
void subsets(const string& s, string taken = "", size_t i = 0) { if (i == s.length()) return void(cout << '{' << taken << '}'); subsets(s, taken, i + 1); subsets(s, taken + s[i], i + 1); }
struct Tree { int v; vector<Tree> kids; int depth() const { int d = 0; for (auto& k : kids) d = max(d, k.depth()); return d + 1; } bool operator==(const Tree&) const = default; };
struct Dir { map<string, Dir> sub; size_t count() const { size_t n = sub.size(); for (auto& [_, d] : sub) n += d.count(); return n; } };
template <class T> int nesting(const T&) { return 0; }
template <class T> int nesting(const vector<T>& v) { return 1 + nesting(T()); }
int main() {
    int x, y, raw[] = {4, 1, 3};
    string w = "merge";
    mergeSort(raw, raw + 3); mergeSort(w.rbegin(), w.rend(), greater<char>());
    int g = extgcd(240, 46, x, y);
    cout << isEven(301) << ' ' << g << x << y << ' ' << *raw << w << ' ';
    subsets("ab");
    Tree t{1, {{2, {}}, {3, {{4}}}}}, u = t;
    u.kids.push_back(u);
    Dir root; root.sub["a"].sub["b"].sub["c"]; root.sub["d"] = root.sub["a"];
    cout << t.depth() << u.depth() << (u.kids[2] == t) << root.count() << nesting(vector<vector<set<int>>>()) << '\n';
}
