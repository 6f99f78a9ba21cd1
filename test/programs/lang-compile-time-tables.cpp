#include <array>
#include <cstdint>
#include <iostream>
#include <string_view>
#include <type_traits>
#include <utility>
constexpr std::uint32_t fnv(std::string_view s) { std::uint32_t h = 2166136261u; for (char c : s) h = (h ^ c) * 16777619u; return h; }
template <int N> struct Sieve { bool composite[N + 1]; int count; constexpr Sieve() : composite(), count(0) { for (int i = 2; i <= N; i++) if (!composite[i]) { count++; for (int j = 2 * i; j <= N; j += i) composite[j] = true; } } };
constexpr Sieve<100> sieve;
template <int A, int B> struct Gcd { enum { value = Gcd<B, A % B>::value }; };
template <int A> struct Gcd<A, 0> { enum { value = A }; };
template <class T, class... Ts> struct IndexOf;
template <class T, class... Ts> struct IndexOf<T, T, Ts...> : std::integral_constant<int, 0> {};
template <class T, class U, class... Ts> struct IndexOf<T, U, Ts...> : std::integral_constant<int, 1 + IndexOf<T, Ts...>::value> {};
template <int... Ns> constexpr int total = (0 + ... + Ns);
enum class Colour { Red, Green };
template <Colour C> const char* name() { return "other"; }
template <> const char* name<Colour::Red>() { return "red"; }
struct Vec { double x, y; constexpr Vec operator*(double k) const { return {x * k, y * k}; } static constexpr Vec unit() { return {1, 0.5}; } };
template <class E> constexpr auto raw(E e) noexcept { return static_cast<std::underlying_type_t<E>>(e); }
int main() {
    for (const char* w : {"add", "sub", "nop"}) switch (fnv(w)) { case fnv("add"): std::cout << '+'; break; case fnv("sub"): std::cout << '-'; break; default: std::cout << '?'; }
    std::array<char, sieve.count> letters{'a'};
    constexpr Vec v = Vec::unit() * 4;
    std::cout << letters.size() << ' ' << Gcd<84, 36>::value << ' ' << IndexOf<char, int, long, char>::value << ' ' << total<1, 2, 3> << ' ' << name<Colour::Red>() << name<Colour::Green>() << ' ' << v.y << raw(Colour::Green) << '\n';
    [&]<std::size_t... I>(std::index_sequence<I...>) { ((std::cout << sieve.composite[I + 2]), ...); }(std::make_index_sequence<8>());
    std::cout << ' ' << std::is_base_of_v<std::integral_constant<int, 0>, IndexOf<int, int>> << std::is_trivially_copyable_v<Vec> << alignof(Vec) << '\n';
}
