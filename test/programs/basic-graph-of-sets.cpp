#include <bits/stdc++.h>
using namespace std;

class Network {
  unordered_map<string, set<string>> friends;
  map<pair<string, string>, int> since;

 public:
  void connect(const string& a, const string& b, int year) {
    friends[a].insert(b);
    friends[b].insert(a);
    since[minmax(a, b)] = year;
  }
  const set<string>& of(const string& who) const { return friends.at(who); }
  map<int, vector<string>, greater<>> byDegree() const {
    map<int, vector<string>, greater<>> result;
    for (const auto& entry : friends) result[entry.second.size()].push_back(entry.first);
    for (auto& [degree, names] : result) sort(names.begin(), names.end());
    return result;
  }
  void print() const {
    for (map<pair<string, string>, int>::const_reverse_iterator it = since.rbegin(); it != since.rend(); it++)
      cout << it->first.first << '-' << (*it).first.second << ' ' << it->second << '\n';
  }
};
struct Trie { map<char, Trie> next; int words = 0; };

int main() {
  Network n;
  n.connect("zoe", "al", 2001);
  n.connect("al", "kim", 2005);
  n.connect("kim", "zoe", 1999);
  n.connect("bo", "al", 2020);
  n.print();
  for (auto& [degree, names] : n.byDegree()) cout << degree << ':' << names.front() << names.size() << ' ';
  try { n.of("nobody"); } catch (const exception& e) { cout << e.what() << '\n'; }
  Trie root;
  for (string w : {"tea", "ten", "to"}) {
    Trie* at = &root;
    for (char c : w) (at = &at->next[c])->words++;
  }
  Trie copy = root;
  root.next.clear();
  cout << copy.next['t'].words << copy.next['t'].next.at('e').next.size() << '\n';
  vector<set<int>> adjacent(3);
  adjacent[1] = {4, 5};
  adjacent.emplace_back(adjacent[1]).insert(6);
  adjacent.erase(adjacent.begin());
  sort(adjacent.begin(), adjacent.end());
  for (auto& s : adjacent) cout << s.size();
}
