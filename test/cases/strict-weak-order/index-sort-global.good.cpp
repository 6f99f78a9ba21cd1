#include <bits/stdc++.h>
using namespace std;
#define int long long
int n, a[200005];
signed main() {
    cin >> n;
    for (int i = 0; i < n; i++) cin >> a[i];
    vector<int> p(n);
    iota(p.begin(), p.end(), 0);
    sort(p.begin(), p.end(), [&](int i, int j) { return a[i] > a[j]; });
    for (int i : p) cout << i << ' ';
}
