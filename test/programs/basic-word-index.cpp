#include <bits/stdc++.h>
using namespace std;

typedef std::map<std::string, std::set<unsigned> > Index;
struct Printer {
  std::ostream& out;
  explicit Printer(std::ostream& o) : out(o) {}
  void operator()(const Index::value_type& entry) const {
    out << std::setw(6) << entry.first << ':';
    for (Index::mapped_type::const_iterator i = entry.second.begin(); i != entry.second.end(); ++i) out << ' ' << *i;
    out << '\n';
  }
};
static bool commoner(Index::const_iterator a, Index::const_iterator b) { return a->second.size() > b->second.size(); }

int main() {
  const char* lines[] = {"the cat sat", "on the mat", "the cat ran"};
  Index index;
  for (unsigned n = 0; n < sizeof lines / sizeof *lines; ++n) {
    std::istringstream in(lines[n]);
    std::set<std::string> words((std::istream_iterator<std::string>(in)), std::istream_iterator<std::string>());
    for (std::set<std::string>::iterator w = words.begin(); w != words.end(); ++w) index[*w].insert(n + 1);
  }
  std::for_each(index.begin(), index.end(), Printer(std::cout));
  std::vector<Index::const_iterator> order;
  for (Index::iterator i = index.begin(); i != index.end(); ++i) order.push_back(i);
  std::stable_sort(order.begin(), order.end(), commoner);
  std::pair<Index::iterator, bool> r = index.insert(std::make_pair("cat", std::set<unsigned>()));
  Index::size_type gone = index.erase("mat");
  Index::key_compare less = index.key_comp();
  std::cout << order[0]->first << r.second << gone << less("a", "b") << (index.max_size() > 1000) << '\n';
}
