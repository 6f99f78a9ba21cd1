#include <bits/stdc++.h>
using namespace std;

struct Document {
  map<int, string> lines;
  set<int> bookmarks;
  auto operator<=>(const Document&) const = default;
};

int main() {
  stack<Document> history;
  Document doc{{{1, "alpha"}, {2, "beta"}}, {2}};
  auto edit = [&](auto change) { history.push(doc); change(doc); };
  edit([](Document& d) { d.lines[3] = "gamma"; });
  edit([](Document& d) {
    map<int, string> shifted;
    while (!d.lines.empty()) {
      auto nh = d.lines.extract(d.lines.begin());
      nh.key() *= 10;
      nh.mapped() += "!";
      shifted.insert(move(nh));
    }
    d.lines = move(shifted);
    d.bookmarks.clear();
  });
  set<Document> versions{doc};
  for (;; history.pop()) {
    for (auto& [n, text] : doc.lines) cout << n << ':' << text << ' ';
    cout << doc.bookmarks.size() << '\n';
    if (history.empty()) break;
    versions.insert(doc = history.top());
  }
  cout << versions.size() << (*versions.begin() == doc) << '\n';
}
