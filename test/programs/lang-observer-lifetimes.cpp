#include <algorithm>
#include <functional>
#include <iostream>
#include <memory>
#include <set>
#include <string>
#include <vector>
class Registry {
    std::set<const class Widget*> live;
    Registry() { std::cout << "registry up\n"; }
    friend class Widget;
public:
    ~Registry() { std::cout << "registry down " << live.size() << '\n'; }
    static Registry& get() { static Registry one; return one; }
    size_t size() const { return live.size(); }
};
class Widget : public std::enable_shared_from_this<Widget> {
    std::string name;
    mutable int reads = 0;
    std::vector<std::weak_ptr<Widget>> watchers;
public:
    explicit Widget(std::string n) : name{std::move(n)} { Registry::get().live.insert(this); }
    ~Widget() { std::cout << "bye " << name << ' ' << reads << ' ' << Registry::get().live.erase(this) << '\n'; }
    const std::string& label() const& { ++reads; return name; }
    std::string label() && { return "expiring " + name; }
    void watch(Widget& o) { o.watchers.push_back(shared_from_this()); }
    void notify() const { for (auto& w : watchers) if (auto p = w.lock()) std::cout << p->label() << " sees " << name << '\n'; else std::cout << "gone\n"; }
    std::function<void()> later() { return [this, n = reads] { std::cout << label() << n << '\n'; }; }
};
template <class F> struct Finally { F f; ~Finally() { f(); } };
template <class F> Finally(F) -> Finally<F>;
namespace { int helper = 3; }
namespace app { inline namespace v2 { int helper = 4; } int both() { return helper + ::helper; } }
int main() {
    auto a = std::make_shared<Widget>("a");
    Finally done{[&] { std::cout << "left " << Registry::get().size() << '\n'; }};
    { auto b = std::make_shared<Widget>("b"); b->watch(*a); a->notify(); }
    a->notify();
    a->later()();
    std::cout << Widget("temp").label() << ' ' << app::both() << '\n';
}
