#include <bits/stdc++.h>
using namespace std;

struct DSU {
    vector<int> e;
    DSU(int n) { e = vector<int>(n, -1); }
    int get(int x) { return e[x] < 0 ? x : e[x] = get(e[x]); }
    int size(int x) { return -e[get(x)]; }
    vector<pair<int&, int>> history;
    bool unite(int x, int y) {
        x = get(x), y = get(y);
        if (x == y) return false;
        if (e[x] > e[y]) swap(x, y);
        history.push_back({e[x], e[x]});
        history.emplace_back(e[y], e[y]);
        e[x] += e[y];
        e[y] = x;
        return true;
    }
    void undo() {
        for (int k = 2; k--; history.pop_back()) history.back().first = history.back().second;
    }
};
int main() {
    int n, m;
    cin >> n >> m;
    char g[20][20];
    for (int i = 0; i < n; i++) cin >> g[i];
    DSU d(n * m);
    int c = 0;
    for (int i = 0; i < n; i++)
        for (int j = 0; j < m; j++)
            if (g[i][j] == '1') {
                c++;
                if (i && g[i - 1][j] == '1') c -= d.unite(i * m + j, (i - 1) * m + j);
                if (j && g[i][j - 1] == '1') c -= d.unite(i * m + j, i * m + j - 1);
            }
    cout << c << ' ' << d.size(0) << ' ' << d.size(n * m - 1);
    d.undo();
    cout << ' ' << -*min_element(d.e.begin(), d.e.end()) << endl;
}
