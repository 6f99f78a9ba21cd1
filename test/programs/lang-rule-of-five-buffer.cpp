#include <algorithm>
#include <iostream>
#include <map>
#include <queue>
#include <utility>
#include <vector>
namespace demo {
class Buffer {
    std::size_t n = 0;
    int* data = nullptr;
public:
    static int copies, moves;
    Buffer() = default;
    explicit Buffer(std::size_t n, int fill = 0) : n(n), data(n ? new int[n] : nullptr) { std::fill_n(data, n, fill); }
    Buffer(const Buffer& o) : Buffer(o.n) { std::copy(o.data, o.data + n, data); copies++; }
    Buffer(Buffer&& o) noexcept : n(std::exchange(o.n, 0)), data(std::exchange(o.data, nullptr)) { moves++; }
    Buffer& operator=(Buffer o) noexcept { swap(*this, o); return *this; }
    ~Buffer() { delete[] data; }
    friend void swap(Buffer& a, Buffer& b) noexcept { using std::swap; swap(a.n, b.n); swap(a.data, b.data); }
    friend bool operator<(const Buffer& a, const Buffer& b) { return a.n < b.n; }
    friend Buffer operator+(Buffer a, const Buffer& b) { for (std::size_t i = 0; i < std::min(a.n, b.n); i++) a.data[i] += b.data[i]; return a; }
    int front() const { return n ? *data : -1; }
};
int Buffer::copies, Buffer::moves;
}
using demo::Buffer;
void tally(const char* what) { std::cout << what << ' ' << std::exchange(Buffer::copies, 0) << '/' << std::exchange(Buffer::moves, 0) << '\n'; }
struct Job { int id; Buffer payload; };
void take(const Buffer&) { std::cout << "const& "; }
void take(Buffer&) { std::cout << "& "; }
void take(Buffer&&) { std::cout << "&& "; }
template <class T> void relay(T&& x) { take(std::forward<T>(x)); take(x); }
int main() {
    Buffer a(3, 1), b(2, 5);
    Buffer c = a + b + a; tally("sum");
    std::vector<Buffer> v{a, b, Buffer(1)}; tally("list");
    std::sort(v.begin(), v.end()); tally("sort");
    std::reverse(v.begin(), v.end()); tally("reverse");
    std::priority_queue<Buffer> q; for (auto& x : v) q.push(std::move(x)); q.pop(); tally("heap");
    std::map<int, Job> jobs; jobs[1] = {1, a}; jobs.insert({2, Job{2, b}}); tally("map");
    auto [id, payload] = jobs[2]; tally("binding");
    const Buffer k(1);
    relay(a); relay(k); relay(Buffer()); relay(std::move(k));
    std::cout << c.front() << ' ' << v[0].front() << ' ' << payload.front() << '\n';
}
