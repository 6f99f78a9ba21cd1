#include <bits/stdc++.h>
using namespace std;

template <class R>
void show(R&& range) {
    for (auto&& x : range) cout << x << ' ';
    cout << '\n';
}
int main() {
    vector<int> v{3, 1, 4, 1, 5, 9, 2, 6};
    auto even = [](int x) {
        cout << '?';
        return x % 2 == 0;
    };
    auto square = [](int x) {
        cout << '!';
        return x * x;
    };
    show(v | views::filter(even) | views::transform(square));
    show(v | views::transform(square) | views::filter(even) | views::take(2));
    show(views::iota(1, 6) | views::reverse);
    show(views::iota(10) | views::take_while([](int x) { return x < 14; }));
    show(views::drop(v, 5));
    show(v | views::drop_while([](int x) { return x != 5; }) | views::take(9));
    auto lastThree = views::reverse | views::take(3);
    for (int& x : v | lastThree) x = 0;
    show(v);
    map<string, int> ages{{"ann", 31}, {"bob", 27}};
    show(ages | views::keys);
    auto values = views::values(ages);
    cout << accumulate(values.begin(), values.end(), 0) << *ranges::max_element(values) << ranges::distance(v) << '\n';
    set<int> s;
    deque<int> d;
    copy(v.begin(), v.end(), inserter(s, s.end()));
    ranges::copy(s, front_inserter(d));
    transform(d.begin(), d.end(), back_inserter(v), negate<int>());
    auto it = s.begin();
    advance(it, 2);
    int raw[] = {1, 2, 3};
    cout << *it << *prev(it) << distance(s.begin(), it) << *rbegin(raw) << size(raw) << ssize(v)
         << *make_reverse_iterator(it) << '\n';
    show(v);
}
