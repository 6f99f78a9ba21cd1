#include <bits/stdc++.h>
using namespace std;

struct NoCase {
  bool operator()(const string& a, const string& b) const {
    return equal(a.begin(), a.end(), b.begin(), b.end(), [](unsigned char x, unsigned char y) { return tolower(x) == tolower(y); });
  }
};

int main() {
  unordered_set<string, hash<string>, NoCase> names;
  cout << names.insert("Ada").second << names.insert("ADA").second << names.count("ada") << '\n';
  for (int i = 0; i < 25; i++) names.insert("user" + to_string(i));
  cout << names.insert("ADA").second << names.count("ada") << names.erase("USER3") << names.size() << '\n';
  unordered_map<string, int, hash<string>, NoCase> hits;
  hits["Get"]++, hits["GET"]++, hits["get"]++;
  cout << hits.size() << hits.at("gEt") << '\n';
  for (size_t b = 0; b < names.bucket_count(); b++)
    if (names.bucket_size(b) > 1) {
      cout << b << ':';
      for_each(names.cbegin(b), names.cend(b), [](auto& s) { cout << ' ' << s; });
      cout << '\n';
    }
}
