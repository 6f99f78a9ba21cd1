#include <bits/stdc++.h>
using namespace std;
#define int long long
#define all(x) begin(x), end(x)
#define sz(x) (int)(x).size()
using vi = vector<int>;
template <class T> using minheap = priority_queue<T, vector<T>, greater<T>>;
template <class T> istream& operator>>(istream& in, vector<T>& v) { for (auto& x : v) in >> x; return in; }
template <class T, class U> inline bool umax(T& a, U b) { return a < b ? (a = b, 1) : 0; }
template <class... T> void print(const T&... a) { int i = 0; (void)initializer_list<int>{(cout << (i++ ? " " : "") << a, 0)...}; cout << '\n'; }
template <class S, S (*op)(S, S), S (*e)()> struct SegTree {
    int n; vector<S> d;
    explicit SegTree(const vector<S>& v) : n(sz(v)), d(2 * n, e()) { copy(all(v), d.begin() + n); for (int i = n; --i;) d[i] = op(d[2 * i], d[2 * i + 1]); }
    S prod(int l, int r) const { S a = e(), b = e(); for (l += n, r += n; l < r; l >>= 1, r >>= 1) { if (l & 1) a = op(a, d[l++]); if (r & 1) b = op(d[--r], b); } return op(a, b); }
};
int op(int a, int b) { return __gcd(a, b); }
int e() { return 0; }
struct Dinic {
    struct Edge { int to, rev, cap; };
    vector<vector<Edge>> g; vi level, at;
    Dinic(int n) : g(n), level(n), at(n) {}
    void add(int a, int b, int c) { g[a].push_back({b, sz(g[b]), c}); g[b].push_back(Edge{a, sz(g[a]) - 1, 0}); }
    int dfs(int v, int t, int f) { if (v == t || !f) return f; for (int& i = at[v]; i < sz(g[v]); i++) { Edge& e = g[v][i]; if (level[e.to] == level[v] + 1) if (int p = dfs(e.to, t, min(f, e.cap))) { e.cap -= p, g[e.to][e.rev].cap += p; return p; } } return 0; }
    int flow(int s, int t) { int total = 0; do { level = at = vi(sz(g)); vi q{s}; level[s] = 1; for (int i = 0; i < sz(q); i++) for (Edge e : g[q[i]]) if (!level[e.to] && e.cap) q.push_back(e.to), level[e.to] = level[q[i]] + 1; while (int p = dfs(s, t, LLONG_MAX)) total += p; } while (level[t]); return total; }
};
int32_t main() {
    stringstream in("12 18 24 7");
    vi a(4); in >> a;
    SegTree<int, op, e> st(a);
    Dinic d(4);
    for (auto [u, v, c] : vector<array<int, 3>>{{0, 1, 3000000000}, {0, 2, 2}, {1, 2, 5}, {1, 3, 2}, {2, 3, 4000000000}}) d.add(u, v, c);
    minheap<tuple<int, int, string>> h; h.emplace(2, 1, "b"); h.push({1, 9, "a"});
    int best = -1e18; for (auto x : a) umax(best, x * 0.5);
    print(st.prod(0, 3), st.prod(1, 4), d.flow(0, 3), get<2>(h.top()), best);
}
