#include <bits/stdc++.h>
using namespace std;
#define rep(i, a, b) for (int i = (a); i < (b); ++i)
#define lc (o << 1)
#define rc (o << 1 | 1)
constexpr int N = 2e5 + 10;
int dp[2005][2005], a[N];
bool seen[N];
vector<int> adj[N];
struct Tree {
    struct Node { long long sum, lazy; } t[N << 2];
    void pull(int o) { t[o].sum = t[lc].sum + t[rc].sum; }
    void apply(int o, int len, long long v) { t[o].sum += v * len, t[o].lazy += v; }
    void push(int o, int l, int r) { if (!t[o].lazy) return; int m = l + r >> 1; apply(lc, m - l + 1, t[o].lazy); apply(rc, r - m, t[o].lazy); t[o].lazy = 0; }
    void add(int x, int y, long long v, int o = 1, int l = 1, int r = N - 1) {
        if (x <= l && r <= y) return apply(o, r - l + 1, v);
        push(o, l, r); int m = (l + r) / 2;
        if (x <= m) add(x, y, v, lc, l, m);
        if (y > m) add(x, y, v, rc, m + 1, r);
        pull(o);
    }
    long long ask(int x, int y, int o = 1, int l = 1, int r = N - 1) {
        if (y < l || r < x) return 0;
        if (x <= l && r <= y) return t[o].sum;
        push(o, l, r); int m = (l + r) / 2;
        return ask(x, y, lc, l, m) + ask(x, y, rc, m + 1, r);
    }
} seg;
namespace dsu { int p[N]; int find(int x) { return p[x] == x ? x : p[x] = find(p[x]); } }
int depth(int u) { seen[u] = 1; int best = 0; for (int v : adj[u]) if (!seen[v]) best = max(best, depth(v)); return best + 1; }
int lcs(const char* s, const char* t, int i, int j) {
    if (!s[i] || !t[j]) return 0;
    int& r = dp[i][j];
    if (~r) return r;
    return r = s[i] == t[j] ? 1 + lcs(s, t, i + 1, j + 1) : max(lcs(s, t, i + 1, j), lcs(s, t, i, j + 1));
}
signed main() {
    ios::sync_with_stdio(false), cin.tie(nullptr);
    seg.add(5, 100000, 1e9); seg.add(1, 10, -3);
    cout << seg.ask(1, N - 1) << ' ' << seg.ask(4, 6) << "\n";
    memset(dp, -1, sizeof dp);
    cout << lcs("dynamicprogram", "diagrammatic", 0, 0) << "\n";
    rep(i, 1, 200) adj[i].push_back(i + 1), adj[i + 1].push_back(i);
    iota(dsu::p, dsu::p + 100, 0);
    dsu::p[dsu::find(3)] = dsu::find(9);
    int n = 4;
    int local[n][n + 1];
    memset(local, 0, sizeof(local));
    rep(i, 0, n) rep(j, 0, n + 1) local[i][j] += i * j;
    fill(&dp[0][0], &dp[0][0] + 3 * 2005, 7);
    cout << depth(1) << ' ' << dsu::find(3) << ' ' << local[3][4] << ' ' << dp[2][9] << ' ' << (1LL << 62) + (a[5] ? 0 : 1) << endl;
}
