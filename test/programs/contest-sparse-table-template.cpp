#include <bits/stdc++.h>
using namespace std;

template <typename T, class F = function<T(const T&, const T&)>>
class SparseTable {
public:
    int n;
    vector<vector<T>> mat;
    F func;
    SparseTable(const vector<T>& a, const F& f) : func(f) {
        n = static_cast<int>(a.size());
        int lg = 32 - __builtin_clz(n);
        mat.resize(lg);
        mat[0] = a;
        for (int j = 1; j < lg; j++) {
            mat[j].resize(n - (1 << j) + 1);
            for (int i = 0; i <= n - (1 << j); i++) mat[j][i] = func(mat[j - 1][i], mat[j - 1][i + (1 << (j - 1))]);
        }
    }
    T get(int from, int to) const {
        assert(0 <= from && from <= to && to <= n - 1);
        int lg = 31 - __builtin_clz(to - from + 1);
        return func(mat[lg][from], mat[lg][to - (1 << lg) + 1]);
    }
};
string to_string(const string& s) { return '"' + s + '"'; }
string to_string(bool b) { return b ? "true" : "false"; }
template <typename A, typename B>
string to_string(pair<A, B> p) {
    return "(" + to_string(p.first) + ", " + to_string(p.second) + ")";
}
template <typename A>
string to_string(vector<A> v) {
    bool first = true;
    string res = "{";
    for (const auto& x : v) {
        if (!first) res += ", ";
        first = false;
        res += to_string(x);
    }
    return res + "}";
}
int main() {
    vector<int> a = {12, 18, 6, 30, 25, 5, 40};
    SparseTable<int> g(a, [&](int i, int j) { return gcd(i, j); });
    vector<pair<int, string>> p;
    for (int x : a) p.emplace_back(x, to_string(x * 1.5));
    SparseTable<pair<int, string>> m(p, [](auto x, auto y) { return min(x, y); });
    cout << g.get(0, 3) << ' ' << g.get(3, 6) << ' ' << to_string(m.get(1, 4)) << to_string(g.mat)
         << to_string(a[0] > 1) << '\n';
}
