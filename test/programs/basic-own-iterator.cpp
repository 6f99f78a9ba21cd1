#include <bits/stdc++.h>
using namespace std;

template <class T>
class Ring {
  T items[5] = {};

 public:
  struct iterator {
    using iterator_category = forward_iterator_tag;
    using value_type = T;
    using difference_type = ptrdiff_t;
    using pointer = T*;
    using reference = T&;
    T* at;
    T& operator*() const { return *at; }
    iterator& operator++() { ++at; return *this; }
    iterator operator++(int) { return {at++}; }
    bool operator==(const iterator& o) const { return at == o.at; }
  };
  iterator begin() { return {items}; }
  iterator end() { return {items + 5}; }
};

int main() {
  Ring<int> r;
  iota(r.begin(), r.end(), 3);
  *find(r.begin(), r.end(), 5) = 9;
  cout << *max_element(r.begin(), r.end()) << accumulate(r.begin(), r.end(), 0) << ranges::count(r, 9) << '\n';
  set<int, greater<int>> s(r.begin(), r.end());
  copy(s.begin(), s.end(), r.begin());
  istringstream in("4 8 15 16");
  vector<int> v;
  copy_n(istream_iterator<int>(in), 2, back_inserter(v));
  copy(istream_iterator<int>(in), {}, back_inserter(v));
  cout << *r.begin() << v.size() << *find_if(make_reverse_iterator(v.end()), make_reverse_iterator(v.begin()), [](int x) { return x < 10; });
}
