#include <iostream>
#include <optional>
#include <string>
#include <tuple>
#include <vector>
struct Sentinel {};
class Collatz {
    long start;
public:
    constexpr Collatz(long n) : start(n) {}
    struct It { long n; bool done = false; long operator*() const { return n; } void operator++() { done = n == 1; n = n % 2 ? 3 * n + 1 : n / 2; } bool operator!=(Sentinel) const { return !done; } };
    It begin() const { return {start}; }
    Sentinel end() const { return {}; }
};
namespace geo {
struct Segment { int ends[2]; };
const int* begin(const Segment& s) { return s.ends; }
const int* end(const Segment& s) { return s.ends + 2; }
class Point { int x_, y_; public: Point(int x, int y) : x_(x), y_(y) {} template <std::size_t I> int get() const { return I ? y_ : x_; } };
}
template <> struct std::tuple_size<geo::Point> : std::integral_constant<std::size_t, 2> {};
template <std::size_t I> struct std::tuple_element<I, geo::Point> { using type = int; };
struct Config { struct { int w = 80, h = 24; } size; std::string title = "untitled"; std::optional<int> seed; };
std::tuple<int, int, bool> divide(int a, int b) { if (!b) return {0, 0, false}; return {a / b, a % b, true}; }
consteval int square(int x) { return x * x; }
int main() {
    for (auto n : Collatz(6)) std::cout << n << ' ';
    for (int e : geo::Segment{{3, 4}}) std::cout << e;
    auto [x, y] = geo::Point(7, 8);
    Config c{.size = {.h = 50}, .seed = square(4)};
    std::cout << '\n' << x << y << ' ' << c.size.w << 'x' << c.size.h << c.title << *c.seed << '\n';
    if (auto [q, r, ok] = divide(17, 5); ok) std::cout << q << ' ' << r << '\n';
    switch (int k = x + y; k % 4) { default: std::cout << "d"; case 0: std::cout << "0"; break; case 1: { std::cout << "1"; } }
    auto pick = []<class T>(const std::vector<T>& v, T fallback = T{}) { return v.empty() ? fallback : v.front(); };
    std::cout << pick(std::vector<int>{}) << pick(std::vector<char>{'z'}) << R"( "raw\n")" << '\n';
}
