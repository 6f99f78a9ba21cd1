#include <bits/stdc++.h>
using namespace std;

char s[1005];
int sa[1005], nxt[1005];
int main() {
    int T;
    scanf("%d\n", &T);
    for (int tc = 1; tc <= T; tc++) {
        fgets(s, sizeof s, stdin);
        s[strcspn(s, "\r\n")] = 0;
        int n = strlen(s);
        iota(sa, sa + n, 0);
        sort(sa, sa + n, [](int a, int b) { return strcmp(s + a, s + b) < 0; });
        nxt[0] = -1;
        for (int i = 0, j = -1; i < n;)
            if (j < 0 || s[i] == s[j])
                nxt[++i] = ++j;
            else
                j = nxt[j];
        printf("Case #%d: %s | period %d |", tc, s + sa[0], n - nxt[n]);
        string t = s;
        basic_string<int> lens;
        for (int i = 1; i < n; i++)
            lens += mismatch(t.begin() + sa[i - 1], t.end(), t.begin() + sa[i], t.end()).first - t.begin() - sa[i - 1];
        for (int x : lens) printf(" %d", x);
        char out[64];
        sprintf(out, "%-6.3s|%5.1f%%", s, 100.0 * count(s, s + n, 'a') / n);
        puts(out);
    }
}
