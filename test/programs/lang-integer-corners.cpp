#include <climits>
#include <cstdint>
#include <iomanip>
#include <iostream>
#include <limits>
#include <vector>
using namespace std;
uint64_t splitmix(uint64_t x) { x += 0x9e3779b97f4a7c15; x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9; x = (x ^ (x >> 27)) * 0x94d049bb133111eb; return x ^ (x >> 31); }
long long mulmod(long long a, long long b, long long m) { return (__int128)a * b % m; }
enum Perm : uint8_t { Read = 1 << 0, Write = 1 << 1, Run = 1 << 2, All = Read | Write | Run };
enum class Mode { A = -1, B, C };
Perm operator|(Perm a, Perm b) { return Perm(int(a) | int(b)); }
Mode& operator++(Mode& m) { return m = m == Mode::C ? Mode::A : static_cast<Mode>(static_cast<int>(m) + 1); }
constexpr long long operator""_k(unsigned long long n) { return n * 1000; }
int main() {
    vector<int> empty;
    cout << empty.size() - 1 << ' ' << (-1 < 1u) << ' ' << (-1L < 1u) << ' ' << splitmix(1) << ' ' << mulmod(1e18, 999999999999999989LL, 1000000000000000003) << '\n';
    int8_t tiny = 127; tiny++; uint16_t w = 65535; char c = 'a' + 2;
    cout << int(tiny) << ' ' << w + 1 << ' ' << uint16_t(w + 1) << ' ' << c << c + 1 << char(c ^ 32) << ' ' << (~0u >> 28) << ' ' << (-17 >> 2) << ' ' << (1u << 31) << ' ' << 0b1010'1010 << ' ' << 017 << '\n';
    float f = 0.1f; double d = f; int i = 7; i *= 1.5; i /= -4;
    cout << setprecision(12) << d << ' ' << f * 3 << ' ' << i << ' ' << 16777217 + 0.0f << ' ' << (int)-2.9 << ' ' << 1 / 2 * 4.0 << ' ' << 1.0 / 0 << ' ' << (0.1 + 0.2 == 0.3) << '\n';
    cout << LLONG_MIN / 10 << ' ' << (unsigned long long)LLONG_MIN << ' ' << (long long)ULLONG_MAX << ' ' << (LLONG_MAX & -LLONG_MAX) << ' ' << (int)(1LL << 35 | 5) << ' ' << (-5LL & 0xffffffffffLL) << ' ' << numeric_limits<short>::min() << '\n';
    Perm p = Read | Run; Mode m = Mode::C; bool flag = 5; flag += 1;
    cout << +p << ' ' << (p & Write) << ' ' << int(All) << ' ' << (int)++m << ' ' << flag + true << ' ' << sizeof(p) << sizeof(m) << sizeof('a') << sizeof(c + c) << ' ' << 12_k << '\n';
    unsigned h = 2166136261u;
    for (unsigned char ch : "fnv") h = (h ^ ch) * 16777619;
    cout << hex << h << ' ' << -1 << dec << ' ' << __builtin_popcountll(~0ULL) << '\n';
}
