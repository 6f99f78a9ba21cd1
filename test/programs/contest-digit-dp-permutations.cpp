#include <bits/stdc++.h>
using namespace std;

long long memo[20][2][163];
string S;
long long f(int i, bool tight, int s) {
    if (i == (int)S.size()) return s % 7 == 0;
    long long& r = memo[i][tight][s];
    if (r != -1) return r;
    r = 0;
    for (int d = 0, hi = tight ? S[i] - '0' : 9; d <= hi; d++) r += f(i + 1, tight && d == hi, s + d);
    return r;
}
int main() {
    unsigned long long n;
    cin >> n;
    S = to_string(n);
    fill(&memo[0][0][0], &memo[0][0][0] + sizeof(memo) / sizeof(long long), -1);
    cout << f(0, true, 0) << endl;
    string p = "aabc";
    int k = 0;
    do
        if (++k % 4 == 0) cout << p << ' ';
    while (next_permutation(p.begin(), p.end()));
    int grid[3][4];
    memset(&grid[0][0], 0, sizeof grid);
    grid[2][3] = 5;
    cout << *max_element(*grid, *grid + 12) << endl;
    cout << stoi(bitset<10>(n).to_string(), nullptr, 2) << ' ' << hex << n << ' ' << dec << (long long)ceil(log10(n))
         << ' ' << floor(cbrt(n)) << endl;
}
