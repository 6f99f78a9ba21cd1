#include <bits/stdc++.h>
using namespace std;

namespace IO {
char buf[1 << 16], *p1 = buf, *p2 = buf, obuf[1 << 16], *O = obuf;
#define gc() (p1 == p2 && (p2 = (p1 = buf) + fread(buf, 1, 1 << 16, stdin), p1 == p2) ? EOF : *p1++)
template <typename T>
inline void read(T& x) {
    x = 0;
    int f = 0;
    char c = gc();
    for (; c < '0' || c > '9'; c = gc()) f |= c == '-';
    for (; c >= '0' && c <= '9'; c = gc()) x = x * 10 + (c & 15);
    if (f) x = -x;
}
template <typename T, typename... R>
inline void read(T& x, R&... r) {
    read(x), read(r...);
}
template <typename T>
void print(T x) {
    if (x < 0) *O++ = '-', x = -x;
    static char s[40];
    int n = 0;
    do s[n++] = x % 10 + 48;
    while (x /= 10);
    while (n) *O++ = s[--n];
    *O++ = '\n';
}
struct Flusher {
    ~Flusher() { fwrite(obuf, O - obuf, 1, stdout); }
} flusher;
}  // namespace IO
using IO::print;
using IO::read;
long long a[100005];
int q[100005];
int main() {
    int n, k;
    read(n, k);
    for (int i = 1; i <= n; i++) read(a[i]);
    partial_sum(a + 1, a + n + 1, a + 1);
    long long best = LLONG_MIN;
    for (int i = 1, h = 0, t = 0; i <= n; i++) {
        if (q[h] < i - k) h++;
        best = max(best, a[i] - a[q[h]]);
        while (h <= t && a[q[t]] >= a[i]) t--;
        q[++t] = i;
    }
    print(best);
    print((__int128)best * LLONG_MAX);
    print(-n);
}
