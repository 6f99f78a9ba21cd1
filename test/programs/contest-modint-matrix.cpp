#include <bits/stdc++.h>
using namespace std;

template <int MOD>
struct Mint {
    int v;
    Mint(long long x = 0) : v(x % MOD) {
        if (v < 0) v += MOD;
    }
    Mint& operator+=(const Mint& o) {
        if ((v += o.v) >= MOD) v -= MOD;
        return *this;
    }
    Mint& operator*=(const Mint& o) {
        v = 1LL * v * o.v % MOD;
        return *this;
    }
    friend Mint operator+(Mint a, const Mint& b) { return a += b; }
    friend Mint operator*(Mint a, const Mint& b) { return a *= b; }
    Mint pow(long long e) const {
        Mint r = 1, b = *this;
        for (; e; e >>= 1, b *= b)
            if (e & 1) r *= b;
        return r;
    }
    friend ostream& operator<<(ostream& o, const Mint& m) { return o << m.v; }
};
using mi = Mint<1'000'000'007>;
using Mat = array<array<mi, 2>, 2>;
Mat operator*(const Mat& a, const Mat& b) {
    Mat c{};
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++)
            for (int k = 0; k < 2; k++) c[i][j] += a[i][k] * b[k][j];
    return c;
}
int main() {
    Mat r{{{1, 0}, {0, 1}}}, b{{{1, 1}, {1, 0}}};
    for (long long n = 1e18; n; n /= 2, b = b * b)
        if (n % 2) r = r * b;
    cout << r[0][1] << ' ' << 5 << endl;
    vector<mi> f(21, 1);
    for (int i = 1; i <= 20; i++) f[i] = f[i - 1] * i;
    cout << f[20] * (f[10] * f[10]).pow(1000000005) << endl;
}
