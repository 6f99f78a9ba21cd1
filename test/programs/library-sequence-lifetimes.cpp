#include <bits/stdc++.h>
using namespace std;

#define LOUD(Name, MoveGuarantee)                              \
    struct Name {                                              \
        int id;                                                \
        Name(int id = 0) : id(id) { cout << " +" << id; }      \
        Name(const Name& o) : id(o.id) { cout << " c" << id; } \
        Name(Name&& o) MoveGuarantee : id(o.id) {              \
            o.id = -1;                                         \
            cout << " m" << id;                                \
        }                                                      \
        Name& operator=(const Name& o) {                       \
            id = o.id;                                         \
            cout << " =" << id;                                \
            return *this;                                      \
        }                                                      \
        Name& operator=(Name&& o) noexcept {                   \
            id = o.id;                                         \
            o.id = -1;                                         \
            cout << " m=" << id;                               \
            return *this;                                      \
        }                                                      \
        ~Name() { cout << " ~" << id; }                        \
    }
LOUD(Safe, noexcept);
LOUD(Risky, );
#define STEP(...)                  \
    cout << "\n" #__VA_ARGS__ ":"; \
    __VA_ARGS__
template <class C>
void common() {
    using T = typename C::value_type;
    STEP(C c; T x(9));
    STEP(c.push_back(x));
    STEP(c.push_back(T(1)));
    STEP(c.push_back(2));
    STEP(c.emplace_back(3));
    STEP(c.emplace_back(T(4)));
    STEP(c.insert(next(c.begin()), x));
    STEP(c.insert(next(c.begin(), 4), T(5)));
    STEP(c.emplace(next(c.begin(), 2), 6));
    STEP(c.insert(c.begin(), x));
    STEP(c.erase(next(c.begin())));
    STEP(c.erase(next(c.begin(), 5), next(c.begin(), 7)));
    STEP(c.insert(c.end(), 2, x));
    STEP(c.resize(10));
    STEP(c.resize(4));
    STEP(c.pop_back());
    STEP(C d = c);
    STEP(d = {7, 8});
    STEP(d = c);
    STEP(d.assign(2, x));
    STEP(c = move(d));
    STEP(c.clear());
    STEP(C e(2), f(2, x));
}
template <class T>
void growth() {
    STEP(vector<T> v{1, 2, 3}, w{4, 5});
    STEP(v.insert(v.begin() + 1, w.begin(), w.end()));
    STEP(v.reserve(12));
    STEP(v.insert(v.begin() + 1, w.begin(), w.end()));
    STEP(v.insert(v.end() - 1, w.begin(), w.end()));
    STEP(v.shrink_to_fit());
    STEP(w.insert(w.end(), make_move_iterator(v.begin()), make_move_iterator(v.begin() + 2)));
    STEP(swap(w[0], w[1]));
    STEP(pair<T, T> p(w[0], T(6)));
    STEP(auto t = make_tuple(w[0], T(7)));
    STEP(optional<T> o = w[0]; o = T(8); o.reset(); o.emplace(9));
}
int main() {
    common<vector<Safe>>();
    common<vector<Risky>>();
    common<deque<Safe>>();
    common<list<Safe>>();
    growth<Safe>();
    growth<Risky>();
    cout << '\n';
}
