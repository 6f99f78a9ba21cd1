#include <iostream>
#include <string>
#include <vector>
template <class Derived> struct Comparable {
    friend bool operator>(const Derived& a, const Derived& b) { return b < a; }
    friend bool operator>=(const Derived& a, const Derived& b) { return !(a < b); }
    const Derived& self() const { return static_cast<const Derived&>(*this); }
    void print() const { std::cout << '[' << self().text() << ']'; }
};
template <class T> struct Counted { static int made; Counted() { ++made; } Counted(const Counted&) { ++made; } };
template <class T> int Counted<T>::made = 0;
struct Version : Comparable<Version>, Counted<Version> {
    int major, minor;
    Version(int a, int b) : major(a), minor(b) {}
    Version(int a) : Version(a, 0) { std::cout << "delegated "; }
    bool operator<(const Version& o) const { return major != o.major ? major < o.major : minor < o.minor; }
    std::string text() const { return std::to_string(major) + "." + std::to_string(minor); }
};
template <class T, template <class...> class Store = std::vector> class Stack {
    Store<T> items;
public:
    void push(T x) { items.push_back(x); }
    T pop() { T x = items.back(); items.pop_back(); return x; }
    template <class U> U topAs() const { return static_cast<U>(items.back()); }
};
template <class T> struct Name { static const char* get() { return "thing"; } };
template <> struct Name<int> { static const char* get() { return "int"; } };
template <class T> struct Name<T*> { static std::string get() { return std::string(Name<T>::get()) + "*"; } };
template <class T> struct Name<std::vector<T>> { static std::string get() { return std::string("list of ") + Name<T>::get(); } };
template <class T> struct Base { protected: T stored{}; void set(T v) { stored = v; } };
template <class T> struct Cell : Base<T> { T bump() { this->set(this->stored + 1); return Base<T>::stored; } };
template <class T> constexpr T pi = T(3.14159265358979);
int main() {
    Version a(1, 4), b = 2, c = a;
    a.print(); b.print();
    std::cout << (a > b) << (c >= a) << Counted<Version>::made << '\n';
    Stack<double> s; s.push(2.75); s.push(9.5);
    std::cout << s.topAs<int>() << ' ' << s.pop() << ' ' << s.pop() << '\n';
    std::cout << Name<char>::get() << ' ' << Name<int**>::get() << ' ' << Name<std::vector<int*>>::get() << '\n';
    Cell<long> cell; cell.bump();
    std::cout << cell.bump() << ' ' << pi<int> << ' ' << pi<float> << '\n';
}
