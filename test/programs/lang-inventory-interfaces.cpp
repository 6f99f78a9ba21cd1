#include <iostream>
#include <map>
#include <memory>
#include <set>
#include <sstream>
#include <string>
#include <typeindex>
#include <unordered_map>
#include <vector>
struct Printable { virtual std::string str() const = 0; protected: ~Printable() = default; };
struct Weighable { virtual double weight() const = 0; virtual ~Weighable() {} };
struct Tagged { int tag = 0; };
struct Crate : Printable, Weighable, Tagged {
    std::vector<std::unique_ptr<Weighable>> inside;
    double weight() const override { double w = 1; for (auto const& i : inside) w += i->weight(); return w; }
    std::string str() const override { return "crate of " + std::to_string(inside.size()); }
};
struct Rock : Weighable { double kg; Rock(double k) : kg(k) {} double weight() const override { return kg; } };
class Factory {
    using Maker = std::unique_ptr<Weighable> (*)(std::istream&);
    static std::map<std::string, Maker>& makers() { static std::map<std::string, Maker> all; return all; }
public:
    struct Register { Register(const char* name, Maker m) { makers()[name] = m; } };
    static std::unique_ptr<Weighable> read(std::istream& in) { std::string k; in >> k; return makers().at(k)(in); }
};
static Factory::Register rock("rock", [](std::istream& in) -> std::unique_ptr<Weighable> { double k; in >> k; return std::make_unique<Rock>(k); });
static Factory::Register crate("crate", [](std::istream& in) -> std::unique_ptr<Weighable> { auto c = std::make_unique<Crate>(); int n; in >> n; while (n--) c->inside.push_back(Factory::read(in)); return c; });
int main() {
    std::istringstream in("crate 3 rock 2.5 crate 1 rock 4 rock 0.25");
    auto top = Factory::read(in);
    std::cout << top->weight() << '\n';
    std::map<std::string, int> kinds;
    for (auto& part : static_cast<Crate&>(*top).inside) {
        kinds[typeid(*part).name()]++;
        if (auto p = dynamic_cast<Printable*>(part.get())) std::cout << p->str() << ' ' << dynamic_cast<Tagged*>(part.get())->tag << '\n';
    }
    for (auto [k, n] : kinds) std::cout << k << ' ' << n << '\n';
}
