#include <bits/stdc++.h>
using namespace std;

struct Matching {
    int n, m;
    vector<vector<int>> g;
    vector<int> pa, pb;
    vector<char> seen;
    Matching(int _n, int _m) : n(_n), m(_m), g(n), pa(n, -1), pb(m, -1) {}
    bool go(int u) {
        if (exchange(seen[u], 1)) return false;
        return ranges::any_of(g[u], [&](int v) { return (pb[v] < 0 || go(pb[v])) && (pa[u] = v, pb[v] = u, true); });
    }
    int solve() {
        int r = 0;
        for (int u = 0; u < n; ++u) seen.assign(n, 0), r += go(u);
        return r;
    }
};
int main() {
    Matching m(4, 4);
    for (auto [a, b] : initializer_list<pair<int, int>>{{0, 0}, {0, 1}, {1, 0}, {2, 1}, {2, 2}, {3, 2}})
        m.g[a].push_back(b);
    cout << m.solve() << ':';
    for (int v : m.pa) cout << ' ' << v;
    cout << '\n';
    vector<bitset<64>> reach(6);
    vector<pair<short, short>> e{{4, 5}, {2, 4}, {3, 4}, {1, 2}, {0, 1}};
    for (int i = 0; i < 6; i++) reach[i][i] = true;
    for (auto& [a, b] : e) reach[a] |= reach[b];
    for (auto& r : reach) cout << r.count() << '/' << r.to_ullong() << ' ';
    vector<vector<pair<int, int>>> adj(3);
    int id = 0;
    for (auto [a, b] : {pair{0, 1}, {1, 2}, {2, 0}}) adj[a].emplace_back(b, id), adj[b].emplace_back(a, id++);
    vector<int> used(id), path;
    stack<int> st({0});
    while (st.size()) {
        int u = st.top();
        if (adj[u].empty()) {
            path.push_back(u);
            st.pop();
            continue;
        }
        auto [v, i] = adj[u].back();
        adj[u].pop_back();
        if (!used[i]) used[i] = 1, st.push(v);
    }
    for (int v : path) cout << v;
    cout << endl;
}
