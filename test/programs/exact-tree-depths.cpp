#include <bits/stdc++.h>
using namespace std;

// The number of comparisons that a lookup takes gives away the shape of the tree.
struct Counting {
  long* counter;
  explicit Counting(long& c) : counter(&c) {}
  bool operator()(const string& a, const string& b) const { ++*counter; return a < b; }
};

int main() {
  long calls = 0;
  map<string, size_t, Counting> lengths{Counting(calls)};
  istringstream text("it was the best of times it was the worst of times it was the age of wisdom and foolishness");
  for (string word; text >> word;) lengths[word] += word.size();
  cout << "building: " << exchange(calls, 0) << '\n';
  auto depths = [&](const decltype(lengths)& m) {
    for (auto& kv : m) {
      m.upper_bound(kv.first);
      cout << kv.first << '/' << exchange(calls, 0) << ' ';
    }
    cout << endl;
  };
  depths(lengths);
  auto copy = lengths;
  copy.erase(copy.find("it"), copy.find("times"));
  calls = 0;
  depths(copy);
  decltype(copy) rebuilt(lengths.begin(), lengths.end(), lengths.key_comp());
  cout << exchange(calls, 0) << '\n';
  depths(rebuilt);
}
