#include <algorithm>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>
using namespace std;
struct Big : vector<int> {
    static const int BASE = 10000, WIDTH = 4;
    Big(long long x = 0) { for (; x; x /= BASE) push_back(x % BASE); }
    Big(const string& s) { for (int i = s.size(); i > 0; i -= WIDTH) emplace_back(stoi(s.substr(max(0, i - WIDTH), min(i, +WIDTH)))); }
    Big& carry() { for (size_t i = 0; i < size(); i++) if (at(i) >= BASE) { if (i + 1 == size()) push_back(0); (*this)[i + 1] += at(i) / BASE; at(i) %= BASE; } while (!empty() && !back()) pop_back(); return *this; }
};
Big operator*(const Big& a, const Big& b) { Big c; c.assign(a.size() + b.size(), 0); for (size_t i = 0; i < a.size(); i++) { for (size_t j = 0; j < b.size(); j++) c[i + j] += a[i] * b[j]; } return c.carry(); }
bool operator<(const Big& a, const Big& b) { return a.size() != b.size() ? a.size() < b.size() : lexicographical_compare(a.rbegin(), a.rend(), b.rbegin(), b.rend()); }
ostream& operator<<(ostream& os, const Big& a) { if (a.empty()) return os << 0; os << a.back(); for (int i = (int)a.size() - 2; i >= 0; --i) os << setw(Big::WIDTH) << setfill('0') << a[i]; return os; }
istream& operator>>(istream& is, Big& a) { string s; if (is >> s) a = s; return is; }
class Bits {
    unsigned word = 0;
public:
    struct Ref { Bits& owner; int i; Ref& operator=(bool b) { owner.word = (owner.word & ~(1u << i)) | b << i; return *this; } operator bool() const { return owner.word >> i & 1; } };
    Ref operator[](int i) { return Ref{*this, i}; }
    unsigned value() const { return word; }
};
template <class T> class Handle { T* p; public: Handle(T* q) : p(q) {} ~Handle() { delete p; } T* operator->() { return p; } T& operator*() { return *p; } explicit operator bool() const { return p; } };
ostream& tab(ostream& os) { return os << '\t'; }
int main() {
    Big f = 1;
    for (int i = 2; i <= 25; i++) f = f * i;
    istringstream in("123456789012 99");
    Big x, y; in >> x >> y;
    cout << f << tab << x * y << tab << max(x, y) << tab << (y < 100) << '\n';
    Handle<Bits> bits(new Bits);
    (*bits)[3] = true; (*bits)[0] = !(*bits)[1];
    if (bits && (*bits)[3]) cout << bits->value() << ' ' << (*bits)[0] + 1 << '\n';
}
