#include <iostream>
#include <map>
#include <numeric>
#include <set>
#include <stdexcept>
#include <unordered_set>
#include <vector>
class Fraction {
    long n, d;
    void normalise();
public:
    Fraction(long n = 0, long d = 1);
    long num() const { return n; }
    long den() const { return d; }
    explicit operator double() const { return double(n) / d; }
    Fraction& operator+=(const Fraction&);
    Fraction& operator*=(const Fraction& o) { return *this = {n * o.n, d * o.d}; }
    Fraction operator~() const { return Fraction(d, n); }
    friend bool operator==(const Fraction&, const Fraction&) = default;
    friend auto operator<=>(const Fraction& a, const Fraction& b) { return a.n * b.d <=> b.n * a.d; }
    friend std::ostream& operator<<(std::ostream&, const Fraction&);
    static const Fraction half;
};
const Fraction Fraction::half(1, 2);
Fraction::Fraction(long n, long d) : n(n), d(d) { if (!d) throw std::domain_error("zero denominator"); normalise(); }
void Fraction::normalise() { long g = std::gcd(n, d) * (d < 0 ? -1 : 1); n /= g; this->d /= g; }
Fraction& Fraction::operator+=(const Fraction& o) { n = n * o.d + o.n * d; d *= o.d; normalise(); return *this; }
inline Fraction operator+(Fraction a, const Fraction& b) { a += b; return a; }
inline Fraction operator*(Fraction a, const Fraction& b) { return a *= b; }
std::ostream& operator<<(std::ostream& os, const Fraction& f) { os << f.n; return f.d == 1 ? os : os << '/' << f.d; }
namespace std { template <> struct hash<Fraction> { size_t operator()(const Fraction& f) const noexcept { return hash<long>()(f.num()) * 31 + f.den(); } }; }
int main() {
    std::set<Fraction, std::greater<>> farey;
    for (int d = 1; d <= 4; d++) for (int n = 0; n <= d; n++) farey.emplace(n, d);
    for (const auto& f : farey) std::cout << f << ' ';
    std::unordered_set<Fraction> seen(farey.begin(), farey.end());
    std::cout << seen.count({2, 4}) << seen.contains(3) << (1 > Fraction::half) << (Fraction(2, 2) == 1) << '\n';
    auto total = std::accumulate(farey.begin(), farey.end(), Fraction{});
    std::cout << total << ' ' << 2 * ~total + 1 << ' ' << static_cast<double>(total) << ' ' << std::max<Fraction>(total, 4) << '\n';
    try { std::cout << ~Fraction(); } catch (const std::domain_error& e) { std::cout << e.what() << '\n'; }
}
