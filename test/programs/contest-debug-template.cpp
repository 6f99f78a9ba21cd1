#include <bits/stdc++.h>
using namespace std;
using ll = long long;
using ld = long double;
using pii = pair<int, int>;
using vi = vector<int>;
#define sz(x) int((x).size())
#define all(x) begin(x), end(x)
#define rall(x) (x).rbegin(), (x).rend()
template <class A, class B>
ostream& operator<<(ostream& o, const pair<A, B>& p);
// template<class A, class B> ostream& operator<<(ostream& o, const pair<A,B>& p) { return o << '(' << p.first << ", "
// << p.second << ')'; }
template <class T, class = decltype(begin(declval<T>())),
          class = enable_if_t<!is_same<T, string>::value && !is_array_v<T>>>
ostream& operator<<(ostream& o, const T& c) {
    o << '{';
    string sep;
    for (const auto& x : c) o << sep << x, sep = ", ";
    return o << '}';
}
template <class A, class B>
ostream& operator<<(ostream& o, const pair<A, B>& p) {
    return o << "(" << p.first << ", " << p.second << ")";
}
void dbg_out() { cout << endl; }
template <class H, class... T>
void dbg_out(H h, T... t) {
    cout << ' ' << h;
    dbg_out(t...);
}
#define dbg(...) cout << "[" << #__VA_ARGS__ << "]:", dbg_out(__VA_ARGS__)
template <class... T>
void rd(T&... a) {
    (cin >> ... >> a);
}
mt19937 rng(12345);
ll rnd(ll a, ll b) { return uniform_int_distribution<ll>(a, b)(rng); }
int32_t main() {
    cin.tie(nullptr)->sync_with_stdio(false);
    cin.exceptions(cin.failbit);
    int n, k;
    string s;
    rd(n, k, s);
    vi a(n);
    generate(all(a), [] { return rnd(1, 20); });
    sort(rall(a));
    map<char, vi> pos;
    for (int i = 0; i < sz(s); i++) pos[s[i]].push_back(i);
    vector<pii> e;
    for (int x : a) e.emplace_back(x % k, x);
    dbg(n, a, s);
    dbg(pos, e, 1.5, "x", set<int>(all(a)));
    cerr << "time " << 1.0 * clock() / CLOCKS_PER_SEC << "\n";
}
