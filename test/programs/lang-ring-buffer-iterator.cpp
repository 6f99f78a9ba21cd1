#include <algorithm>
#include <array>
#include <iostream>
#include <iterator>
#include <numeric>
#include <type_traits>
#include <vector>
template <class T, std::size_t N> class Ring {
    std::array<T, N> slots{};
    std::size_t head = 0, count = 0;
    template <bool Const> class Iter {
        using Owner = std::conditional_t<Const, const Ring, Ring>;
        Owner* ring; std::ptrdiff_t i;
    public:
        typedef std::random_access_iterator_tag iterator_category; typedef T value_type; typedef std::ptrdiff_t difference_type;
        using reference = std::conditional_t<Const, const T&, T&>; using pointer = std::remove_reference_t<reference>*;
        Iter(Owner* r = nullptr, difference_type i = 0) : ring(r), i(i) {}
        reference operator*() const { return (*ring)[i]; }
        reference operator[](difference_type k) const { return *(*this + k); }
        Iter& operator++() { ++i; return *this; }
        Iter& operator--() { --i; return *this; }
        Iter& operator+=(difference_type k) { i += k; return *this; }
        friend Iter operator+(Iter a, difference_type k) { return a += k; }
        friend Iter operator-(Iter a, difference_type k) { return a += -k; }
        friend difference_type operator-(const Iter& a, const Iter& b) { return a.i - b.i; }
        auto operator<=>(const Iter& o) const { return i <=> o.i; }
        bool operator==(const Iter& o) const { return i == o.i; }
    };
public:
    using value_type = T;
    void push_back(const T& x) { (*this)[count] = x; count < N ? ++count : ++head %= N; }
    T& operator[](std::size_t i) { return const_cast<T&>(static_cast<const Ring&>(*this)[i]); }
    const T& operator[](std::size_t i) const { return slots[(head + i) % N]; }
    Iter<false> begin() { return {this, 0}; }
    Iter<false> end() { return Iter<false>(this, count); }
    Iter<true> begin() const { return {this, 0}; }
    Iter<true> end() const { return Iter<true>(this, count); }
};
int main() {
    Ring<int, 5> r;
    std::vector<int> src{9, 4, 7, 1, 8, 2, 6};
    std::copy(src.begin(), src.end(), std::back_inserter(r));
    const auto& view = r;
    for (int x : view) std::cout << x;
    std::sort(r.begin(), r.end());
    std::cout << ' ' << std::lower_bound(view.begin(), view.end(), 7) - view.begin() << ' ';
    std::reverse(r.begin(), r.end());
    for (auto it = std::make_reverse_iterator(r.end()); it != std::make_reverse_iterator(r.begin()); ++it) std::cout << *it;
    std::cout << ' ' << std::vector<int>(view.begin() + 1, view.end()).size() << '\n';
}
