#include <iostream>
#include <list>
#include <map>
#include <set>
#include <string>
#include <type_traits>
#include <vector>
using namespace std;
template <class A, class B> ostream& operator<<(ostream& os, const pair<A, B>& p);
template <class C, class T = typename enable_if<!is_same<C, string>::value, typename C::value_type>::type>
ostream& operator<<(ostream& os, const C& c) { os << '{'; string sep; for (const T& x : c) os << sep << x, sep = ", "; return os << '}'; }
template <class A, class B> ostream& operator<<(ostream& os, const pair<A, B>& p) { return os << "(" << p.first << ", " << p.second << ")"; }
template <class T, class = void> struct has_size : false_type {};
template <class T> struct has_size<T, void_t<decltype(declval<T>().size())>> : true_type {};
template <class T> enable_if_t<is_signed_v<T>, T> magnitude(T x) { return x < 0 ? -x : x; }
template <class T> enable_if_t<is_unsigned_v<T>, T> magnitude(T x) { return x; }
template <class T, class U> auto add(T a, U b) -> decltype(a + b) { return a + b; }
template <class T> bool chmin(T& a, const T& b) { return b < a ? a = b, true : false; }
template <class T, size_t N> size_t length(T (&)[N]) { return N; }
void debug_out() { cout << endl; }
template <typename H, typename... T> void debug_out(H h, T... t) { cout << ' ' << h; debug_out(t...); }
#define debug(...) cout << "[" << #__VA_ARGS__ << "]:", debug_out(__VA_ARGS__)
template <class F> struct Fix : F { Fix(F&& f) : F(forward<F>(f)) {} template <class... A> decltype(auto) operator()(A&&... a) const { return F::operator()(*this, forward<A>(a)...); } };
int main() {
    map<string, vector<pair<int, char>>> m{{"a", {{1, 'x'}, {2, 'y'}}}, {"b", {}}};
    set<int> s{3, 1};
    int best = 9, raw[5];
    debug(m, s, chmin(best, 4), length(raw));
    debug(has_size<int>::value, has_size<list<int>>::value, magnitude(-3), magnitude(3u), add(1, 2.5), add(string("a"), 'b'));
    decltype(m)::mapped_type row(2);
    conditional_t<sizeof(long) == 8, unsigned char, int> small = 300 - best;
    cout << row << +small << ' ' << Fix([&](auto gcd, int a, int b) -> int { return b ? gcd(b, a % b) : a; })(84, 36) << '\n';
}
