#include <bits/stdc++.h>
using namespace std;

struct Verbose {
  bool operator()(const pair<int, char>& a, const pair<int, char>& b) const {
    printf("%c?%c ", a.second, b.second);
    return a.first > b.first;
  }
};
using Entry = pair<int, char>;
using Queue = priority_queue<Entry, vector<Entry>, Verbose>;

int main() {
  vector<Entry> seed{{3, 'a'}, {1, 'b'}, {3, 'c'}, {1, 'd'}, {2, 'e'}, {1, 'f'}};
  Queue a(seed.begin(), seed.end());
  puts("");
  Queue b{Verbose{}, move(seed)};
  printf("%zu\n", seed.size());
  map<int, char> extra{{0, 'x'}, {1, 'y'}};
  Queue c(extra.begin(), extra.end(), Verbose(), {{5, 'z'}});
  puts("");
  Queue d = a;
  d.emplace(1, 'g');
  puts("");
  swap(c, d);
  for (Queue* q : {&b, &c, &d}) {
    while (!q->empty()) printf("[%c] ", q->top().second), q->pop();
    puts("");
  }
  const Entry& top = a.top();
  a.pop();
  printf("%c\n", top.second);
}
