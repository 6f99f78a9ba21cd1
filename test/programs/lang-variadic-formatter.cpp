#include <iostream>
#include <sstream>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

void log() { std::cout << '\n'; }
template <typename Head, typename... Tail>
void log(const Head& head, Tail&&... tail) {
    std::cout << head << (sizeof...(tail) ? ", " : "");
    log(std::forward<Tail>(tail)...);
}
template <class... Ts> auto sum(Ts... xs) { return (xs + ... + 0); }
template <class... Ts> bool allPositive(Ts... xs) { return (... && (xs > 0)); }
template <class... Ts> std::string join(const Ts&... xs) {
    std::ostringstream out;
    int i = 0;
    ((out << (i++ ? "-" : "") << xs), ...);
    return out.str();
}
template <class T> std::string describe(const T& value) {
    if constexpr (std::is_same_v<T, bool>) return value ? "yes" : "no";
    else if constexpr (std::is_integral<T>::value) return "int " + std::to_string(value);
    else if constexpr (std::is_floating_point_v<T>) return "real";
    else return "size " + std::to_string(value.size());
}
template <class Tuple, std::size_t... I> void show(const Tuple& t, std::index_sequence<I...>) { log(std::get<I>(t)...); }
template <unsigned N> struct Factorial { static constexpr unsigned long long value = N * Factorial<N - 1>::value; };
template <> struct Factorial<0> { static constexpr unsigned long long value = 1; };
template <class T, class... Args> T build(Args&&... args) { return T(std::forward<Args>(args)...); }

int main() {
    log(1, 2.5, "three", 'c', std::string("five"));
    log(sum(), sum(1, 2, 3), sum(1, 2.5f, 3LL), allPositive(), allPositive(1, -2));
    log(join(2024, "jan", 5u));
    log(describe(true), describe(7L), describe(1.0), describe(std::vector<int>{1, 2}));
    show(std::make_tuple(1, "x", 2.25), std::make_index_sequence<3>{});
    log(Factorial<20>::value, build<std::string>(3, 'z'), build<std::vector<int>>(4, 1).size());
    auto count = [](auto&&... xs) { return sizeof...(xs); };
    log(count(), count(1, "2"));
}
