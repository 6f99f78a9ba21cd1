#include <array>
#include <iostream>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>
template <class... Ts> struct Record;
template <> struct Record<> { void print() const { std::cout << "end\n"; } };
template <class H, class... Ts> struct Record<H, Ts...> : Record<Ts...> {
    H head;
    Record(H h, Ts... rest) : Record<Ts...>(rest...), head(h) {}
    void print() const { std::cout << head << ' '; Record<Ts...>::print(); }
};
template <int D, class T> struct Grid : std::vector<Grid<D - 1, T>> { template <class... A> Grid(int n = 0, A... a) : std::vector<Grid<D - 1, T>>(n, Grid<D - 1, T>(a...)) {} };
template <class T> struct Grid<1, T> : std::vector<T> { Grid(int n = 0, const T& v = T()) : std::vector<T>(n, v) {} };
template <std::size_t I = 0, class... Ts> void dump(const std::tuple<Ts...>& t) { if constexpr (I < sizeof...(Ts)) { std::cout << std::get<I>(t) << ';'; dump<I + 1>(t); } }
template <int N> constexpr auto squares() { std::array<int, N> a{}; for (int i = 0; i < N; i++) a[i] = i * i; return a; }
template <int M, int S> struct Unit { double v; };
template <int M1, int S1, int M2, int S2> Unit<M1 - M2, S1 - S2> operator/(Unit<M1, S1> a, Unit<M2, S2> b) { return {a.v / b.v}; }
template <int M, int S> std::ostream& operator<<(std::ostream& os, Unit<M, S> u) { return os << u.v << " m^" << M << " s^" << S; }
template <class T> using Table = std::vector<std::vector<T>>;
template <class T, class... R> std::common_type_t<T, R...> largest(T a, R... r) { if constexpr (sizeof...(r) == 0) return a; else { auto b = largest(r...); return a < b ? b : a; } }
template <auto F, class T> T twice(T x) { return F(F(x)); }
int inc(int x) { return x + 1; }
int main() {
    Record<int, std::string, char>(1, "two", '3').print();
    Grid<3, int> g(2, 3, 4, 7);
    g[1][2][3]++;
    dump(std::tuple{g[1][2][3], g[0].size(), "x"});
    constexpr auto table = squares<6>();
    int slots[table[2]] = {};
    Table<bool> seen(2, std::vector<bool>(2));
    std::apply([](auto... x) { ((std::cout << x << ','), ...); }, std::make_pair(table.back(), sizeof slots));
    std::cout << Unit<1, 0>{100} / Unit<0, 1>{8} << ' ' << largest(1, 2.5, 2u) << ' ' << seen[1][1] << twice<inc>(1) << '\n';
}
