#include <bits/stdc++.h>
using namespace std;
using i64 = long long;
template <class T> struct Fenwick {
    int n; vector<T> a;
    Fenwick(int n_ = 0) { init(n_); }
    void init(int n_) { n = n_; a.assign(n, T{}); }
    void add(int x, const T& v) { for (int i = x + 1; i <= n; i += i & -i) a[i - 1] = a[i - 1] + v; }
    T sum(int x) { T ans{}; for (int i = x; i > 0; i -= i & -i) ans = ans + a[i - 1]; return ans; }
};
struct Max { int v; Max(int x = -1E9) : v{x} {} };
Max operator+(const Max& a, const Max& b) { return max(a.v, b.v); }
template <class T> constexpr T power(T a, i64 b, i64 p) { T res = 1; for (; b; b /= 2, a = a * a % p) if (b % 2) res = res * a % p; return res; }
void solve(vector<int> a) {
    const int n = ssize(a);
    vector dp(n + 1, vector<i64>(n + 1, -1));
    auto cost = [&](auto&& cost, int l, int r) -> i64 {
        if (r - l < 2) return 0;
        auto& res = dp[l][r];
        if (res != -1) return res;
        res = numeric_limits<i64>::max();
        for (int m = l + 1; m < r; m++) res = min(res, cost(cost, l, m) + cost(cost, m, r) + 1LL * a[l] * a[m] * a[r]);
        return res;
    };
    vector<int> order(n);
    iota(order.begin(), order.end(), 0);
    sort(order.begin(), order.end(), [&](int i, int j) { return pair(a[i], -i) < pair(a[j], -j); });
    Fenwick<Max> lis(n);
    for (int i : order) lis.add(i, max(0, lis.sum(i).v) + 1);
    const auto best = [&] { int lo = 0, hi = 1 << 30; while (lo < hi) { int mid = midpoint(lo, hi); (1LL * mid * mid >= cost(cost, 0, n - 1) ? hi : lo) = mid + (1LL * mid * mid < dp[0][n - 1]); } return lo; }();
    cout << dp[0][n - 1] << " " << lis.sum(n).v << " " << best << " " << power<i64>(a[0], 1e15, 998244353) << "\n";
}
int main() { for (auto&& t : vector<vector<int>>{{40, 20, 30, 10, 30}, {100000, 7, 99999, 100000, 100001}}) solve(t); }
