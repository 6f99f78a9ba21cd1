#include <bits/stdc++.h>
using namespace std;
template <class T> int sgn(T x) { return (x > 0) - (x < 0); }
template <class T> struct Point {
    typedef Point P;
    T x, y;
    explicit Point(T x = 0, T y = 0) : x(x), y(y) {}
    template <class U> explicit Point(const Point<U>& o) : x(o.x), y(o.y) {}
    bool operator<(P p) const { return tie(x, y) < tie(p.x, p.y); }
    bool operator==(P p) const { return tie(x, y) == tie(p.x, p.y); }
    P operator+(P p) const { return P(x + p.x, y + p.y); }
    P operator-(P p) const { return P(x - p.x, y - p.y); }
    P operator/(T d) const { return P(x / d, y / d); }
    T cross(P p) const { return x * p.y - y * p.x; }
    T cross(P a, P b) const { return (a - *this).cross(b - *this); }
    double dist() const { return sqrt((double)(x * x + y * y)); }
    friend ostream& operator<<(ostream& os, P p) { return os << "(" << p.x << "," << p.y << ")"; }
};
typedef Point<long long> P;
double abs(P p) { return p.dist(); }
vector<P> hull(vector<P> pts) {
    if (pts.size() <= 1) return pts;
    sort(begin(pts), end(pts));
    vector<P> h(pts.size() + 1);
    int s = 0, t = 0;
    for (int it = 2; it--; s = --t, reverse(pts.begin(), pts.end()))
        for (P p : pts) { while (t >= s + 2 && h[t - 2].cross(h[t - 1], p) <= 0) t--; h[t++] = p; }
    return {h.begin(), h.begin() + t - (t == 2 && h[0] == h[1])};
}
int main() {
    vector<P> pts;
    for (int i = 0; i < 12; i++) pts.emplace_back(i * i % 11 - 5, i * 7 % 13);
    auto h = hull(pts);
    long double perimeter = 0;
    for (size_t i = 0, j = h.size() - 1; i < h.size(); j = i++) cout << h[i], perimeter += abs(h[i] - h[j]);
    Point<double> centre(accumulate(h.begin(), h.end(), P()));
    cout << '\n' << fixed << setprecision(6) << perimeter << ' ' << centre / h.size() << ' ' << sgn(-2.5) << abs(-3) << abs(-1.5) << (h[0] != h[1]) << '\n';
}
