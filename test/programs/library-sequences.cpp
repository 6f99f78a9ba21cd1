#include <bits/stdc++.h>
using namespace std;

template <class C>
void show(const C& c) {
    for (const auto& x : c) cout << x << ' ';
    cout << '\n';
}
int sum(span<const int> s) { return accumulate(s.begin(), s.end(), 0); }
int main() {
    vector<int> v;
    for (int i = 0; i < 9; i++) v.push_back(i * i), cout << v.capacity() << ' ';
    v.insert(v.begin() + 2, {7, 7, 7});
    v.insert(v.end(), 2, -1);
    v.erase(v.begin(), v.begin() + 2);
    v.resize(20, 5);
    cout << v.capacity() << ' ' << erase(v, 5) << ' ' << erase_if(v, [](int x) { return x < 0; }) << '\n';
    show(v);
    try {
        v.at(40);
    } catch (const out_of_range& e) {
        cout << e.what() << '\n';
    }
    try {
        vector<int> bad(-1);
    } catch (const length_error& e) {
        cout << e.what() << '\n';
    }
    vector<vector<int>> grid(2, vector<int>(3, 1));
    int i = 0;
    grid[i++][1] += 5;
    cout << i << grid[0][1] << (grid[0] > grid[1]) << (grid[0] != grid[1]) << ((grid[1] <=> grid[0]) < 0) << '\n';
    vector<bool> bits(5);
    for (auto b : bits) b = true;
    bits[2] = false;
    bits.flip();
    cout << bits.capacity() << ' ';
    show(bits);
    show(vector<int>(v.rbegin(), v.rend()));
    deque<int> d{1, 2, 3};
    int& middle = d[1];
    for (int k = 0; k < 20; k++) d.push_front(k), d.push_back(-k);
    middle = 99;
    d.erase(d.begin() + 3, d.begin() + 18);
    d.insert(d.begin() + 2, 3, 8);
    sort(d.begin() + 5, d.end());
    show(d);
    list<int> a{5, 1, 4, 1, 1, 3}, b{9, 2};
    a.unique();
    int calls = 0;
    a.sort([&](int x, int y) {
        cout << x << y << ' ';
        return ++calls, x < y;
    });
    b.reverse();
    a.merge(b);
    b.splice(b.begin(), a, next(a.begin()), prev(a.end(), 2));
    a.remove(1);
    b.remove_if([](int x) { return x == 3; });
    show(a), show(b);
    forward_list<int> f{1, 2, 3};
    auto at = f.insert_after(f.before_begin(), {7, 8});
    f.erase_after(at);
    f.push_front(*f.emplace_after(at, 6));
    show(f);
    array<int, 4> x{4, 3}, y;
    y.fill(2);
    swap(x, y);
    auto [p, q, r, s] = y;
    cout << p << q << r << s << get<1>(x) << (x < y) << sum(x) << sum(v) << sum(span(v).subspan(1, 2)) << '\n';
    stack<int, vector<int>> st;
    queue<pair<int, string>> qu;
    st.push(1), st.emplace(2), qu.push({1, "a"}), qu.emplace(2, "b");
    cout << st.top() << qu.front().second << qu.back().first << qu.size() << '\n';
}
