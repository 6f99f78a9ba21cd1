#include <bits/stdc++.h>
using namespace std;

vector<vector<string>> groups(const vector<string>& words) {
  unordered_map<string, vector<string>> byLetters;
  for (const auto& w : words) {
    string key = w;
    sort(key.begin(), key.end());
    byLetters[move(key)].emplace_back(w);
  }
  vector<vector<string>> out;
  for (auto&& [key, group] : byLetters) out.push_back(move(group));
  return out;
}

int main() {
  for (auto& g : groups({"eat", "tea", "tan", "ate", "nat", "bat"})) cout << g.size() << g.back() << ' ';
  map<char, int> frequency;
  for (char c : "mississippi"sv) frequency[c]++;
  vector<pair<char, int>> ranked(frequency.begin(), frequency.end());
  sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return tie(b.second, a.first) < tie(a.second, b.first); });
  for (auto [c, n] : ranked) cout << string(n, c);
  string s = "banana";
  set<char> letters(begin(s), end(s));
  cout << ' ' << string(letters.rbegin(), letters.rend()) << size(letters) << empty(letters) << ssize(frequency);
  cout << (unordered_set<int>{1, 2} == unordered_set<int>{2, 1}) << set<int>({4, 4, 5}).size() << map<int, int>{}[3] << '\n';
}
