#include <cassert>
#include <cstdio>
#include <cstring>
#include <iostream>
using namespace std;
typedef long long ll;
const int MOD = 1e9 + 7;

template <int M> struct Mod {
    int v;
    Mod(ll x = 0) : v(int((x % M + M) % M)) {}
    Mod& operator+=(Mod o) { if ((v += o.v) >= M) v -= M; return *this; }
    Mod& operator*=(Mod o) { v = 1LL * v * o.v % M; return *this; }
    friend Mod operator+(Mod a, Mod b) { return a += b; }
    friend Mod operator*(Mod a, Mod b) { return a *= b; }
    Mod operator-() const { return Mod(-v); }
    Mod& operator++() { return *this += 1; }
    Mod operator++(int) { Mod old = *this; ++*this; return old; }
    explicit operator bool() const { return v != 0; }
    explicit operator int() const { return v; }
    friend ostream& operator<<(ostream& os, const Mod& m) { return os << m.v; }
};
using mint = Mod<MOD>;

template <class T, int N> struct Matrix {
    T a[N][N];
    Matrix(bool identity = false) { for (int i = 0; i < N; i++) for (int j = 0; j < N; j++) a[i][j] = identity && i == j; }
    T* operator[](int i) { return a[i]; }
    const T* operator[](int i) const { return a[i]; }
    T& operator()(int i, int j) { return a[i][j]; }
    Matrix operator*(const Matrix& o) const {
        Matrix r;
        for (int i = 0; i < N; i++) for (int k = 0; k < N; k++) if (a[i][k]) for (int j = 0; j < N; j++) r[i][j] += a[i][k] * o[k][j];
        return r;
    }
    Matrix operator^(ll e) const { Matrix r(true), b = *this; for (; e; e >>= 1, b = b * b) if (e & 1) r = r * b; return r; }
};

int main() {
    Matrix<mint, 2> f;
    f(0, 0) = f(0, 1) = f[1][0] = 1;
    cout << (f ^ 1000000000000LL)[0][1] << '\n';
    Matrix<unsigned long long, 2> g;
    g[0][0] = g[0][1] = g[1][0] = 1;
    printf("%llu\n", (g ^ 150)(0, 1));
    mint x = -1;
    cout << x++ << ' ' << x << ' ' << !x << ' ' << -++x << ' ' << 2 * x + 3 << ' ' << (int)x << '\n';
    __int128 big = (__int128)1e18 * 1000;
    string digits;
    for (; big > 0; big /= 10) digits.insert(digits.begin(), '0' + big % 10);
    cout << digits << ' ' << sizeof(f) << '\n';
}
