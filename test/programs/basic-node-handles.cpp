#include <bits/stdc++.h>
using namespace std;

int main() {
  map<int, unique_ptr<string>> rooms;
  rooms[101] = make_unique<string>("Ada");
  rooms.emplace(102, make_unique<string>("Brian"));
  rooms.try_emplace(103, new string("Cleo"));
  auto node = rooms.extract(101);
  node.key() = 103;
  auto [where, inserted, back] = rooms.insert(std::move(node));
  cout << inserted << ' ' << *where->second << ' ' << *back.mapped() << ' ' << node.empty() << '\n';
  back.key() = 201;
  auto result = rooms.insert(std::move(back));
  cout << result.inserted << result.position->first << result.node.empty() << '\n';
  if (!rooms.extract(999)) cout << "no such room\n";
  multimap<int, unique_ptr<string>, greater<int>> archive;
  archive.insert(rooms.extract(rooms.begin()));
  archive.merge(rooms);
  for (auto& [number, guest] : archive) cout << number << ' ' << *guest << '\n';
  decltype(rooms)::node_type empty;
  cout << rooms.size() << empty.empty() << '\n';
  map<string, int, less<>> stock{{"nut", 3}, {"bolt", 0}, {"gear", 0}};
  cout << stock.find("nut"sv)->second << stock.count("gear") << stock.lower_bound("c")->first;
  cout << erase_if(stock, [](const auto& item) { return item.second == 0; }) << stock.size() << '\n';
}
