#include <bits/stdc++.h>
using namespace std;

#define FOR(i, n) for (int i = 0; i < (n); i++)
template <class T>
bool chmin(T& a, const T& b) {
    return b < a ? a = b, true : false;
}
int dp[1 << 8][8], w[8][8];
inline int read() {
    int x = 0, f = 1;
    char c = getchar();
    while (!isdigit(c)) {
        if (c == '-') f = -1;
        c = getchar();
    }
    while (isdigit(c)) x = (x << 3) + (x << 1) + (c ^ 48), c = getchar();
    return x * f;
}
void write(int x) {
    if (x > 9) write(x / 10);
    putchar(x % 10 + '0');
}
int main() {
    int n = read();
    FOR(i, n) FOR(j, n) w[i][j] = read();
    memset(dp, 63, sizeof(dp));
    dp[1][0] = 0;
    FOR(m, 1 << n)
    FOR(u, n) if (m >> u & 1) FOR(v, n) if (!(m & (1 << v))) chmin(dp[m | 1 << v][v], dp[m][u] + w[u][v]);
    write(*min_element(dp[(1 << n) - 1], dp[(1 << n) - 1] + n));
    puts("");
    bitset<1001> can;
    can[0] = 1;
    FOR(i, n) can |= can << w[0][i];
    cout << can.count() << ' ' << bitset<8>(n) << ' ' << __builtin_popcount(n) << endl;
}
