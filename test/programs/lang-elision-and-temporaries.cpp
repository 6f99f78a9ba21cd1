#include <iostream>
#include <string>
#include <utility>
#include <vector>
using std::cout;

struct T {
    int id;
    static inline int next = 0;
    T() : id(++next) { cout << "T" << id << ' '; }
    T(const T& o) : id(++next) { cout << "copy" << o.id << '>' << id << ' '; }
    T(T&& o) : id(++next) { cout << "move" << o.id << '>' << id << ' '; }
    T& operator=(const T&) { cout << "= "; return *this; }
    T& operator=(T&&) { cout << "=&& "; return *this; }
    ~T() { cout << '~' << id << ' '; }
    T plus() const { return T(); }
};
T named() { T t; return t; }
T either(bool first) { T a, b; if (first) return a; return b; }
T through(T t) { return t; }
void sink(T, T) { cout << "sink "; }
struct Pair { T first, second; };
T global;
T& single() { static T only; return only; }

int main() {
    cout << "\nA "; { T x = named(); }
    cout << "\nB "; { T x = either(false); }
    cout << "\nC "; { T x = through(T()); cout << "| "; }
    cout << "\nD "; { T a; sink(a, T()); cout << "| "; }
    cout << "\nE "; { const T& r = T().plus(); cout << "| " << r.id << ' '; }
    cout << "\nF "; { Pair p; Pair q = p; q = std::move(p); }
    cout << "\nG "; { T a; a = named(); T b = true ? a : T(); }
    cout << "\nH "; { std::vector<T> v; v.push_back(T()); v.emplace_back(); cout << "| "; }
    cout << "\nI "; { T* arr = new T[2]; delete[] arr; T fixed[2]; }
    cout << "\nJ "; { T a; auto f = [a] { return a.id; }; auto g = f; cout << g() << ' '; }
    cout << "\nK "; single(); single();
    cout << "\nend ";
}
