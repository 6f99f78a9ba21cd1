#include <algorithm>
#include <array>
#include <cstdlib>
#include <iostream>
#include <map>
#include <string>
#include <vector>
namespace cards {
enum class Suit { Clubs, Diamonds, Hearts, Spades };
enum Rank { Two = 2, Ten = 10, Jack, Queen, King, Ace };
constexpr std::array<Suit, 4> suits = {Suit::Clubs, Suit::Diamonds, Suit::Hearts, Suit::Spades};
Rank& operator++(Rank& r) { return r = Rank(r + 1); }
std::ostream& operator<<(std::ostream& os, Suit s) { return os << "cdhs"[static_cast<std::size_t>(s)]; }
struct Card { Rank rank : 5; Suit suit; };
std::ostream& operator<<(std::ostream& os, const Card& c) { return (c.rank < Ten ? os << c.rank : os << "TJQKA"[c.rank - Ten]) << c.suit; }
namespace detail { inline bool higher(Card a, Card b) { return a.rank > b.rank || (a.rank == b.rank && a.suit > b.suit); } }
std::string classify(const std::vector<Card>& hand) {
    std::map<Rank, int> count;
    for (Card c : hand) ++count[c.rank];
    switch (hand.size() - count.size()) { case 0: return "high card"; case 1: return "pair"; case 2: case 3: return "more"; }
    return {};
}
}
namespace cd = cards::detail;
int main() {
    using namespace cards;
    std::vector<Card> deck;
    for (Suit s : suits) for (Rank r = Two; r <= Ace; ++r) deck.push_back({r, s});
    std::srand(11);
    for (std::size_t i = deck.size(); i-- > 1;) std::swap(deck[i], deck[std::rand() % (i + 1)]);
    for (auto it = deck.begin(); deck.end() - it >= 35; it += 5) {
        std::vector hand(it, it + 5);
        std::sort(hand.begin(), hand.end(), cd::higher);
        for (auto& c : hand) std::cout << c << ' ';
        std::cout << classify(hand) << '\n';
    }
}
