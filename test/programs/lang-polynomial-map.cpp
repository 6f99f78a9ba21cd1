#include <cmath>
#include <initializer_list>
#include <iostream>
#include <map>

template <typename T = int>
class Polynomial {
    std::map<unsigned, T, std::greater<unsigned>> terms;
    void prune() { for (auto it = terms.begin(); it != terms.end();) it->second == T() ? void(terms.erase(it++)) : void(++it); }
public:
    Polynomial(T c = T()) { terms[0] = c; prune(); }
    Polynomial(std::initializer_list<std::pair<const unsigned, T>> t) : terms(t) {}
    static Polynomial x() { return {{1, 1}}; }
    Polynomial& operator+=(const Polynomial& o) { for (auto& [e, c] : o.terms) terms[e] += c; prune(); return *this; }
    Polynomial operator-() const { auto r = *this; for (auto& t : r.terms) t.second = -t.second; return r; }
    friend Polynomial operator+(Polynomial a, const Polynomial& b) { return a += b; }
    friend Polynomial operator-(const Polynomial& a, const Polynomial& b) { return a + -b; }
    friend Polynomial operator*(const Polynomial& a, const Polynomial& b) {
        Polynomial r;
        for (auto [e, c] : a.terms) for (auto [f, d] : b.terms) r.terms[e + f] += c * d;
        r.prune();
        return r;
    }
    template <typename U> U operator()(U at) const { U sum = 0; for (auto [e, c] : terms) { U p = c; for (unsigned i = 0; i < e; i++) p = p * at; sum = sum + p; } return sum; }
    bool operator==(const Polynomial&) const = default;
    template <typename U> friend std::ostream& operator<<(std::ostream& os, const Polynomial<U>& p);
};
template <typename U> std::ostream& operator<<(std::ostream& os, const Polynomial<U>& p) {
    for (auto [e, c] : p.terms) { os << std::showpos << c << std::noshowpos; if (e) os << "x^" << e; }
    return os;
}
int main() {
    const auto x = Polynomial<>::x();
    auto p = (x + 1) * (x - 1) * 2;
    std::cout << p << ' ' << p(3) << ' ' << p(0.5) << ' ' << p(x + 2) << ' ' << (p == 2 * x * x - 2) << '\n';
    Polynomial<double> q{{2, 0.25}, {0, -1.5}};
    std::cout << q * q << '\n';
}
