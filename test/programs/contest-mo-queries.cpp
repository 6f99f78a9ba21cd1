#include <bits/stdc++.h>
using namespace std;

int B;
struct Q {
    int l, r, i;
    auto key() const { return make_pair(l / B, (l / B & 1) ? -r : r); }
};
void solve() {
    int n, q;
    cin >> n >> q;
    B = max(1, (int)sqrt(n));
    vector<long long> a(n);
    for (auto& x : a) cin >> x;
    auto b = a;
    sort(b.begin(), b.end());
    b.resize(unique(b.begin(), b.end()) - b.begin());
    for (auto& x : a) x = distance(b.begin(), lower_bound(b.begin(), b.end(), x));
    vector<Q> qs(q);
    int k = 0;
    for (auto& [l, r, i] : qs) cin >> l >> r, l--, i = k++;
    sort(qs.begin(), qs.end(), [](auto& x, auto& y) { return x.key() < y.key(); });
    vector<int> c(b.size()), ans(q);
    int L = 0, R = 0, d = 0;
    for (auto [l, r, i] : qs) {
        while (L > l) d += !c[a[--L]]++;
        while (R < r) d += !c[a[R++]]++;
        while (L < l) d -= !--c[a[L++]];
        while (R > r) d -= !--c[a[--R]];
        ans[i] = d;
    }
    for (int i = 0; i < q; i++) cout << ans[i] << " \n"[i + 1 == q];
}
signed main() {
    int t = 1;
    cin >> t;
    while (t--) solve();
}
