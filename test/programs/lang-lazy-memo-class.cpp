#include <functional>
#include <iostream>
#include <map>
#include <memory>
#include <unordered_map>
#include <vector>
template <class Signature> class Memo;
template <class R, class... A> class Memo<R(A...)> {
    std::function<R(Memo&, A...)> body;
    std::map<std::tuple<std::decay_t<A>...>, R> known;
public:
    template <class F> Memo(F f) : body(f) {}
    R operator()(A... a) { auto key = std::make_tuple(a...); auto it = known.lower_bound(key); if (it != known.end() && it->first == key) return it->second; R r = body(*this, a...); known.emplace(key, r); return r; }
    std::size_t size() const { return known.size(); }
};
template <class T> class Stream {
    struct Cell { T head; std::function<Stream()> make; };
    std::shared_ptr<Cell> cell;
public:
    Stream(T h, std::function<Stream()> m) : cell(new Cell{h, m}) {}
    T head() const { return cell->head; }
    Stream tail() const { return cell->make(); }
    template <class P> Stream filter(P keep) const { Stream s = *this; while (!keep(s.head())) s = s.tail(); return {s.head(), [s, keep] { return s.tail().filter(keep); }}; }
};
Stream<int> from(int n) { return Stream<int>(n, std::bind(from, n + 1)); }
Stream<int> primes(Stream<int> s) { return {s.head(), [=] { return primes(s.tail().filter([p = s.head()](int n) { return n % p != 0; })); }}; }
int main() {
    Memo<unsigned long long(int, int)> choose = [](auto& self, int n, int k) { return k == 0 || k == n ? 1ULL : self(n - 1, k - 1) + self(n - 1, k); };
    std::cout << choose(66, 33) << ' ';
    std::cout << choose.size() << '\n';
    auto s = primes(from(2));
    for (int i = 0; i < 8; ++i, s = s.tail()) std::cout << s.head() << ' ';
}
