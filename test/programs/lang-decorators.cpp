#include <iostream>
#include <list>
#include <memory>
#include <string>
using std::cout; using std::endl; using std::string;
class Drink { public: virtual ~Drink() = 0; virtual int cost() const = 0; virtual string name() const { return "drink"; } bool operator<(const Drink& o) const { return cost() < o.cost(); } virtual bool operator==(const Drink& o) const { return name() == o.name(); } };
Drink::~Drink() { cout << '.'; }
struct Tea : Drink { int cost() const override { return 120; } string name() const override { return "tea " + Drink::name(); } };
template <class Base, int Extra> struct WithMilk : Base { using Base::Base; int cost() const override { return Base::cost() + Extra; } string name() const override { return "milky " + Base::name(); } };
class Doubled : public Drink { const Drink& inner; public: Doubled(const Drink& d) : inner(d) {} int cost() const { return 2 * inner.cost(); } };
struct Counter { int refs = 0; virtual ~Counter() { cout << "released"; } void hold() { ++refs; } void drop() { if (!--refs) delete this; } };
struct Cup : private Tea, public Counter { using Tea::cost; };
int main() {
    Tea tea; WithMilk<WithMilk<Tea, 15>, 5> rich; Doubled twice = rich;
    std::list<const Drink*> menu{&twice, &tea, &rich};
    menu.sort([](auto a, auto b) { return *a < *b; });
    int (Drink::*price)() const = &Drink::cost;
    for (auto d : menu) cout << d->name() << ' ' << (d->*price)() << ' ' << (*d == tea) << endl;
    const Drink& temporary = WithMilk<Tea, 1>();
    Cup* cup = new Cup; Counter* c = cup;
    c->hold(); c->hold(); c->drop(); cout << cup->cost() + temporary.cost() << (c == cup); c->drop();
}
