#include <iostream>
#include <queue>
#include <functional>
#include <vector>
#include <memory>
#include <string>
#include <chrono>
using namespace std::chrono_literals;
using Ms = std::chrono::milliseconds;
struct Event {
    Ms at;
    int seq;
    std::function<void()> run;
    bool operator>(const Event& o) const { return std::tie(at, seq) > std::tie(o.at, o.seq); }
};
class Loop {
    std::priority_queue<Event, std::vector<Event>, std::greater<>> q;
    int seq = 0;

public:
    Ms now{0};
    template <class F>
    void after(Ms d, F&& f) {
        q.push({now + d, seq++, std::forward<F>(f)});
    }
    void run() {
        while (!q.empty()) {
            Event e = q.top();
            q.pop();
            now = e.at;
            e.run();
        }
    }
};
int main() {
    Loop l;
    auto count = std::make_shared<int>(0);
    std::function<void(Ms)> tick = [&, count](Ms gap) {
        std::cout << l.now.count() << ":tick" << ++*count << ' ';
        if (*count < 4) l.after(gap, [&, gap] { tick(gap * 2); });
    };
    l.after(10ms, [&] { tick(100ms); });
    l.after(1s, [&] {
        l.now += 5ms;
        std::cout << "done " << std::chrono::duration<double>(l.now).count();
    });
    l.run();
    std::cout << ' ' << count.use_count() << '\n';
}
