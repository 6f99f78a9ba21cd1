#include <iostream>
#include <map>
#include <string>
#include <vector>
using namespace std;
int note(const char* s, int v = 0) { cout << s << ' '; return v; }
int x = note("global", 1);
struct Order { int b = note("b", 2), a; const int& ref; static const int limit = 3; Order() : ref(x), a(note("a", b + 1)) {} };
struct Base { void f(int) { cout << "Base::f(int) "; } virtual void g(int n = 1) { cout << "Base::g " << n << ' '; } int v = 1; };
struct Hides : Base { void f(double) { cout << "Hides::f(double) "; } void g(int n = 2) override { cout << "Hides::g " << n << ' '; } int v = 2; };
struct Shows : Base { using Base::f; void f(double) { cout << "Shows::f(double) "; } };
void pick(int) { cout << "int "; } void pick(long) { cout << "long "; } void pick(double) { cout << "double "; } void pick(const char*) { cout << "chars "; } void pick(bool) { cout << "bool "; } void pick(const string&) { cout << "string "; }
template <class T> void pick(T*) { cout << "pointer "; }
int& counter() { static int n = note("static", 10); return n; }
void byValue(int v[], int n) { v[0] = n; n = 0; }
int main() {
    Order o; x = 7;
    cout << o.a << o.ref << Order::limit << o.limit << '\n';
    int x = 2; { int x = ::x + 1; cout << x; } cout << x << '\n';
    Hides h; Base& b = h; h.f(1); Shows().f(1); b.g(); h.g(); h.Base::g(); cout << b.v << h.v << h.Base::v << '\n';
    pick('a'); pick(1.0f); pick(short(1)); pick(1L); pick("s"); pick(string()); pick(&x); pick(x > 1); cout << '\n';
    counter()++; counter() *= 2; (x > 1 ? x : counter()) = 5;
    int arr[2]{}; byValue(arr, x);
    int &r = x, *p = &r, **pp = &p; **pp += 1; const double& copy = x; x++;
    cout << counter() << ' ' << arr[0] << ' ' << 1[arr] << ' ' << r << ' ' << copy << '\n';
    vector<int> v{note("first", 1), note("second", 2)};
    map<int, size_t> m; m[1] = m.size(); m[2] = m.size();
    cout << max(note("left", 1), note("right", 2)) << m[1] << m[2] << (note("l") + note("r")) << '\n';
}
