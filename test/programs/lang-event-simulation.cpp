#include <any>
#include <chrono>
#include <cstdint>
#include <deque>
#include <functional>
#include <iostream>
#include <queue>
#include <sstream>
#include <string>
#include <variant>
#include <vector>
struct Lcg { std::uint32_t state; std::uint32_t operator()(std::uint32_t n) { state = state * 1664525u + 1013904223u; return (state >> 8) % n; } };
class Log { std::ostringstream line; public: explicit Log(int t) { line << 't' << t << ": "; } ~Log() { std::cout << line.str() << '\n'; } template <class T> Log& operator<<(const T& v) { line << v; return *this; } };
struct Arrive { int who; }; struct Leave { int who, waited; }; struct Close {};
using What = std::variant<Arrive, Leave, Close>;
class Shop {
    struct Event { int time; unsigned serial; What what; bool operator>(const Event& o) const { return std::pair(time, serial) > std::pair(o.time, o.serial); } };
    std::priority_queue<Event, std::vector<Event>, std::greater<Event>> agenda;
    std::deque<std::pair<int, int>> line;
    Lcg random{42};
    unsigned serial{};
    int now = 0;
    bool busy = false;
    void serve() { if (busy || line.empty()) return; auto [who, since] = line.front(); line.pop_front(); busy = true; at(now + 1 + random(5), Leave{who, now - since}); }
    void on(const Arrive& a) { line.push_back({a.who, now}); serve(); }
    void on(const Leave& l) { Log(now) << l.who << " waited " << l.waited; busy = false; serve(); }
    void on(Close) { throw line.size(); }
public:
    void at(int t, What w) { agenda.push({t, serial++, std::move(w)}); }
    void run() try {
        while (!agenda.empty()) { Event e = agenda.top(); agenda.pop(); now = e.time; std::visit([this](auto&& w) { on(w); }, e.what); }
    } catch (std::size_t left) { Log{now} << "closed on " << left; }
};
int main() {
    Shop shop;
    for (int i = 0; i < 7; i++) shop.at(i, Arrive{i});
    shop.at(12, Close{});
    shop.run();
}
