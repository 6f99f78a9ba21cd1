#include <bits/stdc++.h>
using namespace std;

int main() {
  unordered_map<int, string> m;
  for (int i = 0; i < 40; i += 3) m[i * i] = to_string(i);
  auto print = [](const auto& table) {
    for (const auto& e : table) cout << e.first << ' ';
    cout << "(" << table.bucket_count() << ")\n";
  };
  print(m);
  m.erase(next(m.begin(), 2), next(m.begin(), 6));
  erase_if(m, [](auto& e) { return e.first % 2; });
  for (int k : {29, 58, 1, 30}) m.try_emplace(k, 2, '*');
  print(m);
  unordered_map<int, string> other{{29, "dup"}, {7, "new"}, {-7, "negative"}};
  m.merge(other);
  print(m), print(other);
  unordered_multimap<int, string> all;
  all.merge(m), all.merge(other);
  print(all);
  other = unordered_map<int, string>(all.begin(), all.end(), 50);
  print(other);
  swap(m, other);
  print(m), print(other);
  unordered_set<bool> flags{true, false};
  unordered_set<optional<int>> maybe{nullopt, 4, 17};
  unordered_set<variant<monostate, int, string>> mixed{7, "seven", monostate{}, -1};
  for (auto& v : mixed) cout << hash<variant<monostate, int, string>>()(v) << ' ';
  cout << *flags.begin() << maybe.begin()->value_or(-1) << maybe.bucket(nullopt);
}
