#include <bits/stdc++.h>
using namespace std;

using cd = complex<double>;
void fft(vector<cd>& a, bool inv) {
    int n = a.size();
    for (int i = 1, j = 0; i < n; i++) {
        int b = n >> 1;
        for (; j & b; b >>= 1) j ^= b;
        j ^= b;
        if (i < j) swap(a[i], a[j]);
    }
    for (int len = 2; len <= n; len <<= 1) {
        double ang = 2 * numbers::pi / len * (inv ? -1 : 1);
        cd wl(cos(ang), sin(ang));
        for (int i = 0; i < n; i += len) {
            cd w(1);
            for (int j = 0; j < len / 2; j++) {
                cd u = a[i + j], v = a[i + j + len / 2] * w;
                a[i + j] = u + v;
                a[i + j + len / 2] = u - v;
                w *= wl;
            }
        }
    }
    if (inv)
        for (cd& x : a) x /= n;
}
int main() {
    vector<int> a{1, 2, 3, 400}, b{4, 5, 6000};
    vector<cd> fa(a.begin(), a.end()), fb(b.begin(), b.end());
    fa.resize(8);
    fb.resize(8);
    fft(fa, 0);
    fft(fb, 0);
    for (int i = 0; i < 8; i++) fa[i] *= fb[i];
    fft(fa, true);
    for (auto& z : fa) cout << (long long)round(z.real()) << ' ';
    cout << pow(cd(0, 2), 2).real() << ' ' << arg(cd(-1, 0)) << endl;
}
