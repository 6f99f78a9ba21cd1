#include <bits/stdc++.h>
using namespace std;

enum class Suit { Clubs, Hearts, Spades };
struct Card {
  Suit suit;
  int rank;
  auto operator<=>(const Card&) const = default;
};
struct PairHash {
  template <class A, class B>
  size_t operator()(const pair<A, B>& p) const { return hash<A>()(p.first) * 31 ^ hash<B>()(p.second); }
};
struct TextHash {
  using is_transparent = void;
  size_t operator()(string_view s) const { return hash<string_view>{}(s); }
};
struct CStringLess { bool operator()(const char* a, const char* b) const { return strcmp(a, b) < 0; } };

int main() {
  set<Card, greater<Card>> hand{{Suit::Hearts, 4}, {Suit::Clubs, 12}, {Suit::Hearts, 9}};
  hand.emplace(Suit::Spades, 2);
  for (Card c : hand) cout << int(c.suit) << ':' << c.rank << ' ';
  unordered_map<Suit, int> perSuit;
  for (auto& c : hand) ++perSuit[c.suit];
  cout << perSuit[Suit::Hearts] << '\n';
  unordered_map<pair<string, int>, double, PairHash> prices{{{"tea", 1}, 2.5}, {{"tea", 2}, 4.5}};
  prices[{"jam", 1}] += 3;
  for (auto& [key, price] : prices) cout << key.first << key.second << '=' << price << ' ';
  unordered_set<string, TextHash, equal_to<>> words{"one", "two"};
  cout << words.contains("one"sv) << words.count("three") << '\n';
  map<const char*, int, CStringLess> months{{"may", 31}, {"april", 30}};
  char buffer[10] = "may";
  cout << months[buffer] << months.begin()->first << '\n';
  map<tuple<int, char, string>, bool> flags;
  flags[{1, 'b', "x"}] = true;
  flags[make_tuple(1, 'a', "y")];
  map<vector<int>, int> memo{{{1, 2}, 3}, {{1}, 4}};
  map<array<int, 2>, int> cells;
  cells[{2, 3}]++;
  cout << get<2>(flags.begin()->first) << flags.begin()->second << memo.begin()->second << cells.count({2, 3}) << '\n';
  unordered_set<bitset<10>> masks{bitset<10>(5), bitset<10>(600), bitset<10>(77)};
  for (auto& m : masks) cout << m << ' ';
}
