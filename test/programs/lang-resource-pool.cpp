#include <array>
#include <cassert>
#include <iostream>
#include <map>
#include <memory>
#include <optional>
#include <utility>
#include <vector>
class Pool {
    std::vector<int> spare{3, 2, 1};
public:
    class [[nodiscard]] Lease {
        Pool* pool; int id;
        Lease(Pool& p, int i) : pool(&p), id(i) { std::cout << "+" << id; }
        friend Pool;
    public:
        Lease(Lease&& o) noexcept : pool(std::exchange(o.pool, nullptr)), id(o.id) {}
        Lease& operator=(Lease&& o) noexcept { if (this != &o) { this->~Lease(); new (this) Lease(std::move(o)); } return *this; }
        ~Lease() { if (pool) pool->spare.push_back(id), std::cout << "-" << id; }
        int operator*() const { return id; }
    };
    std::optional<Lease> take() { if (spare.empty()) return std::nullopt; int i = spare.back(); spare.pop_back(); return Lease(*this, i); }
};
int work(Pool& p, int n) { for (int i = 0;; i++) { auto l = p.take(); if (i == n) return **l; if (i % 2) continue; std::cout << '.'; } }
int main() {
    Pool pool;
    std::map<char, Pool::Lease> held;
    for (char c : {'a', 'b', 'c', 'd'}) if (auto l = pool.take()) held.emplace(c, *std::move(l)); else std::cout << '!';
    held.erase('b');
    std::cout << ' ' << work(pool, 2) << ' ';
    held.at('a') = std::move(held.at('c'));
    auto job = [lease = pool.take(), self = std::make_unique<int>(5)]() mutable { lease.reset(); return *self; };
    auto moved = std::move(job);
    std::cout << ' ' << moved() << ' ';
}
