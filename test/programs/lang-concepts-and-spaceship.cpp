#include <algorithm>
#include <array>
#include <compare>
#include <concepts>
#include <iostream>
#include <set>
#include <string>
#include <variant>
#include <vector>

enum class Suit : char { Clubs = 'C', Hearts = 'H', Spades = 'S' };
struct Card { int rank; Suit suit; auto operator<=>(const Card&) const = default; };
struct Money {
    long cents;
    std::strong_ordering operator<=>(long other) const { return cents <=> other; }
    bool operator==(long other) const { return cents == other; }
};
template <class T> concept Number = std::integral<T> || std::floating_point<T>;
template <class T> concept Sized = requires(T t) { t.size(); };
template <Number T> T half(T x) { return x / 2; }
template <Sized T> std::size_t half(const T& x) { return x.size() / 2; }
std::string kind(std::integral auto) { return "whole"; }
std::string kind(auto) { return "other"; }
constexpr int power(int b, int e) { int r = 1; while (e--) r *= b; return r; }
template <class... Fs> struct overloaded : Fs... { using Fs::operator()...; };
template <class... Fs> overloaded(Fs...) -> overloaded<Fs...>;

int main() {
    std::set<Card> hand{{10, Suit::Spades}, {10, Suit::Clubs}, {2, Suit::Hearts}};
    for (int i = 0; auto [rank, suit] : hand) std::cout << i++ << ':' << rank << static_cast<char>(suit) << ' ';
    Money m{250};
    std::cout << std::boolalpha << (m < 300) << ' ' << (100 > m) << ' ' << (250 != m) << ' ' << (Card{1, Suit::Clubs} == Card{1, Suit::Clubs}) << '\n';
    std::cout << half(7) << ' ' << half(7.0) << ' ' << half(std::string("abcdef")) << ' ' << kind(1) << kind("x") << '\n';
    std::array<int, power(2, 3)> bits{};
    std::cout << bits.size() << '\n';
    std::vector<std::variant<int, std::string>> items{1, "two"};
    for (auto& item : items) std::visit(overloaded{[](int n) { std::cout << n + 1; }, [](const std::string& s) { std::cout << s.size(); }}, item);
    if (auto c = 1.5 <=> 2.5; c < 0) std::cout << " less\n";
}
