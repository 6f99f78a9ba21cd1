#include <bits/stdc++.h>
using namespace std;

using Setting = variant<int, double, string>;
struct Registry {
  static unordered_map<string, function<unique_ptr<string>(int)>>& factories() {
    static unordered_map<string, function<unique_ptr<string>(int)>> all;
    return all;
  }
};

int main() {
  map<string_view, Setting> config{{"width", 80}, {"scale", 1.5}, {"title", "demo"}};
  config["width"] = "wide";
  for (const auto& [key, value] : config) visit([&, k = key](const auto& v) { cout << k << '=' << v << ' '; }, value);
  set<Setting> mixed{2.5, 3, "x", 1};
  for (auto& s : mixed) cout << s.index();
  set<optional<int>> maybe{3, nullopt, 1};
  cout << maybe.begin()->has_value() << '\n';
  Registry::factories()["stars"] = [](int n) { return make_unique<string>(n, '*'); };
  cout << *Registry::factories()["stars"](3) << bool(Registry::factories()["none"]) << '\n';
  auto shared = make_shared<map<int, queue<char>>>();
  (*shared)[2].push('q');
  shared->operator[](2).push('r');
  auto* raw = new multimap<int, int>{{1, 1}, {1, 2}};
  cout << shared->at(2).back() << raw->count(1) << '\n';
  delete raw;
  map<int, int&> views;
  int target = 4;
  views.emplace(1, target);
  views.at(1)++;
  map<int, int[2]> arrays;
  arrays[1][1] = 6;
  const map<const string, const int> fixed{{"one", 1}};
  cout << target << arrays[1][0] << arrays[1][1] << fixed.at("one") << '\n';
}
