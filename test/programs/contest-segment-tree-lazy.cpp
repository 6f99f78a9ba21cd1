#include <bits/stdc++.h>
using namespace std;

typedef long long ll;
struct SegTree {
    int n;
    vector<ll> t, lz;
    SegTree(const vector<int>& a) : n(a.size()), t(4 * n), lz(4 * n) { build(1, 0, n - 1, a); }
    void build(int v, int l, int r, const vector<int>& a) {
        if (l == r) {
            t[v] = a[l];
            return;
        }
        int m = (l + r) >> 1;
        build(v << 1, l, m, a);
        build(v << 1 | 1, m + 1, r, a);
        t[v] = t[v << 1] + t[v << 1 | 1];
    }
    void push(int v, int l, int r) {
        if (!lz[v]) return;
        t[v] += lz[v] * (r - l + 1);
        if (l != r)
            for (int c : {2 * v, 2 * v + 1}) lz[c] += lz[v];
        lz[v] = 0;
    }
    ll go(int v, int l, int r, int a, int b, ll x = 0) {
        push(v, l, r);
        if (b < l || r < a) return 0;
        if (a <= l && r <= b) {
            lz[v] += x;
            push(v, l, r);
            return t[v];
        }
        int m = (l + r) / 2;
        ll res = go(2 * v, l, m, a, b, x) + go(2 * v + 1, m + 1, r, a, b, x);
        t[v] = t[2 * v] + t[2 * v + 1];
        return res;
    }
};
template <class T>
istream& operator>>(istream& in, vector<T>& v) {
    for (auto& x : v) in >> x;
    return in;
}
int main() {
    ios_base::sync_with_stdio(0);
    cin.tie(0);
    cout.tie(0);
    int n, q;
    cin >> n >> q;
    vector<int> a(n);
    cin >> a;
    SegTree s(a);
    while (q--) {
        string op;
        int l, r;
        cin >> op >> l >> r;
        if (op == "add") {
            ll x;
            cin >> x;
            s.go(1, 0, n - 1, l - 1, r - 1, x);
        } else
            cout << s.go(1, 0, n - 1, l - 1, r - 1) << "\n";
    }
}
