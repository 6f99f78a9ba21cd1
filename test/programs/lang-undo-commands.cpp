#include <exception>
#include <functional>
#include <iostream>
#include <memory>
#include <stack>
#include <stdexcept>
#include <string>
#include <vector>
class Drawable {
    struct Concept { virtual ~Concept() = default; virtual void draw(std::string&) const = 0; virtual std::unique_ptr<Concept> clone() const = 0; };
    template <class T> struct Model final : Concept { T item; Model(T t) : item(std::move(t)) {} void draw(std::string& out) const override { render(item, out); } std::unique_ptr<Concept> clone() const override { return std::make_unique<Model>(*this); } };
    std::unique_ptr<Concept> self;
public:
    template <class T> Drawable(T t) : self(new Model<T>(std::move(t))) {}
    Drawable(const Drawable& o) : self(o.self->clone()) {}
    Drawable(Drawable&&) noexcept = default;
    Drawable& operator=(const Drawable& o) { return *this = Drawable(o); }
    Drawable& operator=(Drawable&&) noexcept = default;
    void draw(std::string& out) const { self->draw(out); }
};
struct Dot {}; struct Bar { int n; };
void render(Dot, std::string& out) { out += '.'; }
void render(const Bar& b, std::string& out) { out.append(b.n, '='); }
class Transaction {
    std::vector<Drawable>& doc; std::vector<Drawable> saved; int pending = std::uncaught_exceptions();
public:
    explicit Transaction(std::vector<Drawable>& d) : doc(d), saved(d) {}
    ~Transaction() { if (std::uncaught_exceptions() > pending) doc = saved; }
};
int main() {
    std::vector<Drawable> doc{Dot{}, Bar{3}};
    auto show = [&doc] { std::string s; for (auto& d : doc) d.draw(s); std::cout << s << '\n'; };
    std::exception_ptr failure;
    try { Transaction t(doc); doc.push_back(Dot()); doc[0] = doc[1]; show(); throw std::length_error("too long"); } catch (...) { failure = std::current_exception(); }
    show();
    try { if (failure) std::rethrow_exception(failure); } catch (const std::exception& e) { std::cout << e.what() << '\n'; }
}
