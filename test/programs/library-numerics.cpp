#include <bits/stdc++.h>
using namespace std;

struct Cell {
    int a;
    char b;
    double c;
};
int table[300][300];
int main() {
    cout << setprecision(15) << sqrt(2) << ' ' << pow(10, 18) << ' ' << (long long)pow(3, 35) << ' ' << pow(10, -5)
         << ' ' << sqrt(2.0f) << ' ' << log10(1000) << ' ' << (int)log2(1 << 29) << ' ' << hypot(3, 4) << ' '
         << round(-2.5) << ' ' << llround(1e17) << ' ' << fmod(-7, 3) << ' ' << atan2(1, 1) * 4 << ' ' << abs(-3) / 2
         << abs(-2.5) << '\n';
    cout << INT_MIN << ' ' << LLONG_MAX << ' ' << UINT64_MAX << ' ' << DBL_MAX << ' ' << FLT_EPSILON << ' '
         << numeric_limits<float>::max() << ' ' << numeric_limits<double>::min() << ' '
         << numeric_limits<long long>::digits10 << numeric_limits<double>::max_digits10
         << (int)numeric_limits<char>::min() << '\n';
    cout << __builtin_popcount(-1) << __builtin_popcountll(-1) << __builtin_clz(1) << __builtin_ctzll(1LL << 60)
         << __lg(1000) << ' ' << __gcd(12, 18) << gcd(-4, 6LL) << lcm(1000000007LL, 998244353LL) << ' '
         << popcount(255u) << bit_width(8u) << bit_ceil(9u) << rotl(0x80000001u, 1) << midpoint(7, 2) << '\n';
    memset(table, 0x3f, sizeof table);
    memset(table[1], -1, 2 * sizeof(int));
    long long wide[3];
    memset(wide, 0x7f, sizeof wide);
    Cell cells[2], copies[2];
    memset(cells, 0, sizeof cells);
    cells[1].c = 2.5;
    memcpy(copies, cells, sizeof cells);
    float one = 1;
    unsigned pattern;
    memcpy(&pattern, &one, 4);
    cout << table[299][299] << ' ' << table[1][1] << table[1][2] << ' ' << wide[2] << ' ' << copies[1].c << ' '
         << pattern << ' ' << bit_cast<uint64_t>(1.5) << ' ' << (memcmp(table[0], table[1], 8) < 0) << '\n';
    bitset<70> b(5), mask("1100");
    b |= b << 64;
    b[3] = b[0];
    b.flip(1).reset(2);
    cout << b << ' ' << b.count() << (b & mask).to_ulong() << (b >> 63).to_ullong() << (~b).count() << b._Find_next(3)
         << b.test(66) << '\n';
    complex<double> z(3, 4);
    z *= polar(2.0, 0.0);
    complex<long long> w(1, 2);
    cout << setprecision(6) << z / complex<double>(1, 2) << abs(z) << conj(z) + 1.0 << w * w << norm(w) << sqrt(z)
         << '\n';
    srand(7);
    cout << rand() << ' ' << rand() << '\n';
    mt19937 small(42);
    mt19937_64 large(42);
    default_random_engine basic(3);
    uniform_int_distribution<int> die(1, 6);
    uniform_int_distribution<long long> huge(0, 1e18);
    uniform_real_distribution<double> unit(0, 1);
    normal_distribution<double> bell(10, 2);
    cout << small() << ' ' << large() << ' ' << basic() << ' ' << die(small) << die(large) << die(basic) << ' '
         << huge(small) << ' ' << huge(large) << ' ' << huge(basic) << ' ' << unit(small) << ' ' << unit(large) << ' '
         << unit(basic) << ' ' << bell(small) << ' ' << bell(small) << bernoulli_distribution(0.5)(small) << '\n';
    for (int size : {7, 10}) {
        vector<int> v(size);
        iota(v.begin(), v.end(), 0);
        shuffle(v.begin(), v.end(), small);
        ranges::shuffle(v, basic);
        random_shuffle(v.begin(), v.end());
        for (int x : v) cout << x;
        cout << '\n';
    }
    auto start = chrono::steady_clock::now();
    chrono::duration<double> taken = chrono::steady_clock::now() - start;
    cout << (taken.count() < 5) << chrono::duration_cast<chrono::seconds>(chrono::milliseconds(2500)).count() << '\n';
}
