#include <algorithm>
#include <iostream>
#include <map>
#include <ranges>
#include <span>
#include <string>
#include <vector>
namespace rv = std::views;
struct Runner { std::string name; int age; double time; double pace() const { return time / 10; } };
template <class R> concept Range = requires(R& r) { { r.begin() } -> std::same_as<decltype(r.end())>; typename R::value_type; };
template <class T> void show(const T& x) requires (!Range<T>) { std::cout << x << ' '; }
void show(const Range auto& r) { std::cout << "[ "; for (const auto& x : r) show(x); std::cout << "] "; }
template <std::invocable<int> F> auto times(int n, F f) { std::vector<std::invoke_result_t<F, int>> out; for (int i : rv::iota(0, n)) out.push_back(f(i)); return out; }
int sum(std::span<const int> s) { return s.empty() ? 0 : s.front() + sum(s.subspan(1)); }
template <class T> struct Box { T v; T twice() const requires std::is_arithmetic_v<T> { return v * 2; } T twice() const { return v + v; } };
int main() {
    std::vector<Runner> rs{{"Ivy", 31, 41.5}, {"Max", 17, 39}, {"Oz", 45, 50}, {"Pia", 28, 38.2}};
    std::ranges::sort(rs, {}, &Runner::pace);
    for (const auto& name : rs | rv::filter([](auto& r) { return r.age >= 18; }) | rv::transform(&Runner::name) | rv::take(2)) std::cout << name << ' ';
    auto [young, old] = std::ranges::minmax(rs, std::less{}, &Runner::age);
    std::cout << young.name << old.name << '\n';
    show(times(3, [](int i) { return times(i, [=](int j) { return i * 0.5 + j; }); }));
    int raw[] = {1, 2, 3};
    std::cout << sum(raw) << ' ' << Box{2}.twice() << Box{std::string("ab")}.twice() << '\n';
}
