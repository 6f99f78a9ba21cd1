#include <chrono>
#include <iostream>
#include <map>
#include <ratio>
#include <set>
#include <string>
#include <unordered_map>
template <class T, class Tag> class Strong {
    T v;
public:
    constexpr explicit Strong(T v = {}) : v(v) {}
    constexpr const T& get() const noexcept { return v; }
    friend auto operator<=>(const Strong&, const Strong&) = default;
    Strong& operator+=(Strong o) requires std::is_arithmetic_v<T> { v += o.v; return *this; }
    struct Hash { std::size_t operator()(const Strong& s) const { return std::hash<T>{}(s.v); } };
};
using UserId = Strong<int, struct UserTag>;
using Name = Strong<std::string, struct NameTag>;
using Metres = Strong<double, struct MetresTag>;
constexpr Metres operator""_km(long double x) { return Metres(x * 1000); }
Name operator""_name(const char* s, std::size_t n) { return Name{std::string(s, n)}; }
void describe(UserId u) { std::cout << '#' << u.get(); }
void describe(const Name& n) { std::cout << n.get(); }
struct CaseBlind { std::string s; std::weak_ordering operator<=>(const CaseBlind& o) const { if (auto c = s.size() <=> o.s.size(); c != 0) return c; return (s[0] | 32) <=> (o.s[0] | 32); } };
int main() {
    std::unordered_map<Name, UserId, Name::Hash> ids{{"ada"_name, UserId(2)}, {"bo"_name, UserId{1}}};
    std::map<UserId, Metres, std::greater<>> run;
    for (auto& [name, id] : ids) { describe(name); describe(id); run[id] += 1.25_km; }
    run.begin()->second += Metres(5);
    for (auto [id, m] : run) std::cout << ' ' << m.get() << (m > 1.25_km);
    std::set<CaseBlind> words{{"Ab"}, {"ax"}, {"b"}};
    std::cout << ' ' << words.size() << std::is_eq(*words.rbegin() <=> CaseBlind{"AA"}) << '\n';
}
