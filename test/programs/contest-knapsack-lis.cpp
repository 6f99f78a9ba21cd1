#include <bits/stdc++.h>
#define endl '\n'
#define F first
#define S second
#define FIO ios::sync_with_stdio(0), cin.tie(0), cout.tie(0)
#pragma GCC optimize("O3")
using namespace std;
const int mod = 1e9 + 7, inf = 0x3f3f3f3f;
int main() {
    FIO;
    int n, W;
    cin >> n >> W;
    pair<int, int> a[n];
    for (auto& p : a) cin >> p.F >> p.S;
    long long dp[n + 1][W + 1];
    memset(dp, 0, sizeof dp);
    for (int i = 1; i <= n; i++)
        for (int w = 0; w <= W; w++) {
            dp[i][w] = dp[i - 1][w];
            if (w >= a[i - 1].F) dp[i][w] = max(dp[i][w], dp[i - 1][w - a[i - 1].F] + a[i - 1].S);
        }
    cout << dp[n][W] << endl;
    sort(a, a + n, greater<pair<int, int>>());
    vector<int> lis;
    for (int i = 0; i < n; i++) {
        auto it = upper_bound(lis.begin(), lis.end(), a[i].S);
        if (it == lis.end())
            lis.emplace_back(a[i].S);
        else
            *it = a[i].S;
    }
    cout << lis.size() << endl;
    vector<long long> pre(n + 1);
    for (int i = 0; i < n; i++) pre[i + 1] = (pre[i] * 1000003 + a[i].S) % mod;
    cout << pre.rbegin()[1] << ' ' << pre.end()[-1] << ' ' << *(pre.begin() + 1) << endl;
}
