#include <iostream>
#include <new>
#include <stdexcept>
#include <string>
#include <utility>
template <typename T> class Vec {
    T* data_;
    size_t size_, capacity_;
    void grow() {
        size_t next = capacity_ ? capacity_ * 2 : 1;
        T* fresh = static_cast<T*>(::operator new(next * sizeof(T)));
        for (size_t i = 0; i < size_; ++i) { new (fresh + i) T(std::move(data_[i])); data_[i].~T(); }
        ::operator delete(data_);
        data_ = fresh; capacity_ = next;
    }
public:
    Vec() : data_(nullptr), size_(0), capacity_(0) {}
    Vec(const Vec&) = delete;
    ~Vec() { while (size_) data_[--size_].~T(); ::operator delete(data_); }
    template <class... A> T& emplace(A&&... a) { if (size_ == capacity_) grow(); return *new (&data_[size_++]) T(std::forward<A>(a)...); }
    T& at(size_t i) { if (i >= size_) throw std::out_of_range("index " + std::to_string(i)); return data_[i]; }
    T* begin() { return data_; }
    T* end() { return data_ + size_; }
};
class Text {
    char* p;
    int n;
public:
    Text(const char* s = "") : n(0) { while (s[n]) n++; p = new char[n + 1]; for (int i = 0; i <= n; i++) p[i] = s[i]; }
    Text(const Text& o) : Text(o.p) {}
    Text& operator=(const Text& o) { if (this != &o) { Text t(o); std::swap(p, t.p); n = t.n; } return *this; }
    ~Text() { delete[] p; }
    operator const char*() const { return p; }
    char& operator[](int i) { return p[i]; }
};
int main() {
    Vec<std::string> v;
    v.emplace("ab"); v.emplace(3, 'x') += "!"; v.emplace();
    for (auto& s : v) std::cout << '<' << s << '>';
    try { v.at(3); } catch (std::out_of_range& e) { std::cout << e.what() << '\n'; }
    Text a = "hello", b;
    b = a; b = b; b[0] = 'J';
    std::cout << a << ' ' << b << ' ' << std::string(b).size() << '\n';
    int** grid = new int*[2];
    for (int i = 0; i < 2; i++) grid[i] = new int[3]{i, i + 1};
    int* one = new int();
    std::cout << grid[1][1] << grid[1][2] << *one << '\n';
    for (int i = 0; i < 2; i++) delete[] grid[i];
    delete[] grid; delete one;
}
