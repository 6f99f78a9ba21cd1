#include <bits/stdc++.h>
using namespace std;

int main() {
  unordered_map<unsigned, unsigned> m;
  size_t buckets = m.bucket_count();
  for (unsigned i = 0; i < 5000; ++i) {
    m.emplace(i * 2654435761u, i);
    if (m.bucket_count() != buckets) printf("%zu@%zu ", buckets = m.bucket_count(), m.size());
  }
  size_t longest = 0, unused = 0;
  for (size_t b = 0; b != buckets; ++b) longest = max(longest, m.bucket_size(b)), unused += !m.bucket_size(b);
  printf("\n%zu %zu %.6f %u\n", longest, unused, m.load_factor(), m.begin()->second);
  for (int n : {0, 1, 2, 7, 13, 14, 100, 1000, 65536}) {
    unordered_set<int> a(n), b, c;
    b.reserve(n);
    c.max_load_factor(3);
    c.reserve(n);
    printf("%zu/%zu/%zu", a.bucket_count(), b.bucket_count(), c.bucket_count());
    a.insert(1), b.insert(1);
    printf("->%zu/%zu ", a.bucket_count(), b.bucket_count());
  }
  unordered_map<string, int> words{{"a", 1}, {"b", 2}, {"c", 3}, {"d", 4}}, copy(words), ranged(words.begin(), words.end());
  for (auto* t : {&words, &copy, &ranged}) {
    printf("\n%zu", t->bucket_count());
    for (auto& e : *t) printf(" %s", e.first.c_str());
  }
}
