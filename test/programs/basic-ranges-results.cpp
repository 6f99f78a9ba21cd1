#include <bits/stdc++.h>
using namespace std;

struct Book { string title; int year; };

int main() {
  vector<Book> books{{"Emma", 1815}, {"Dune", 1965}, {"Ubik", 1969}, {"Solaris", 1961}, {"Stoner", 1965}};
  ranges::stable_sort(books, {}, &Book::year);
  for (const Book& b : ranges::equal_range(books, 1965, {}, &Book::year)) cout << b.title << ' ';
  cout << ranges::lower_bound(books, 1900, {}, &Book::year)->title << ranges::binary_search(books, 1816, {}, &Book::year) << '\n';
  cout << ranges::max(books, {}, [](const Book& b) { return b.title.size(); }).title << ranges::count(books, 1965, &Book::year) << '\n';
  auto [first, last] = ranges::unique(books, {}, &Book::year);
  books.erase(first, last);
  auto old = ranges::remove_if(books, [](int y) { return y < 1900; }, &Book::year);
  books.erase(old.begin(), old.end());
  ranges::for_each(books, [](const string& t) { cout << t << ' '; }, &Book::title);
  vector<int> years;
  ranges::transform(books, back_inserter(years), &Book::year);
  ranges::reverse(years);
  int raw[6] = {};
  auto copied = ranges::copy(years, raw);
  ranges::fill(copied.out, end(raw), 1);
  ranges::sort(raw);
  ranges::copy(raw, ostream_iterator<int>(cout, "|"));
  cout << ranges::is_sorted(raw) << ranges::any_of(raw, [](int x) { return x > 1968; }) << ranges::min(years) << ranges::max(3, 4)
       << ranges::equal(years, raw) << *ranges::min_element(raw, greater{}) << ranges::next_permutation(years).found << '\n';
  map<string, int> score{{"a", 3}, {"b", 8}, {"c", 5}};
  cout << ranges::max_element(score, {}, &pair<const string, int>::second)->first << '\n';
}
