#include <bits/stdc++.h>
using namespace std;

const double EPS = 1e-9, PI = acos(-1.0);
struct P {
    double x, y;
    P operator-(P o) const { return {x - o.x, y - o.y}; }
    bool operator<(const P& o) const { return tie(x, y) < tie(o.x, o.y); }
};
double cross(P a, P b) { return a.x * b.y - a.y * b.x; }
int main() {
    int n;
    scanf("%d", &n);
    vector<P> p(n), h(2 * n);
    for (P& a : p) scanf("%lf %lf", &a.x, &a.y);
    sort(p.begin(), p.end());
    int k = 0;
    for (int i = 0; i < n; h[k++] = p[i++])
        while (k > 1 && cross(h[k - 1] - h[k - 2], p[i] - h[k - 2]) < EPS) k--;
    for (int i = n - 2, t = k; i >= 0; h[k++] = p[i--])
        while (k > t && cross(h[k - 1] - h[k - 2], p[i] - h[k - 2]) < EPS) k--;
    h.resize(k - 1);
    long double area = 0;
    double per = 0;
    for (size_t i = 0; i < h.size(); i++) {
        auto& b = h[(i + 1) % h.size()];
        area += cross(h[i], b);
        per += hypot(h[i].x - b.x, h[i].y - b.y);
    }
    printf("%d %.3Lf %.9f %.2lf\n", (int)h.size(), fabsl(area) / 2, per, atan2(h[1].y, h[1].x) * 180 / PI);
}
