#include <bits/stdc++.h>
using namespace std;

struct Base {
    virtual ~Base() { cout << "~Base "; }
    virtual int id() const { return 1; }
};
struct Derived : Base, enable_shared_from_this<Derived> {
    ~Derived() { cout << "~Derived "; }
    int id() const override { return 2; }
};
struct Tree {
    int value;
    vector<Tree> children;
    unique_ptr<Tree> extra;
};
template <class... Fs>
struct Overloaded : Fs... {
    using Fs::operator()...;
};
template <class... Fs>
Overloaded(Fs...) -> Overloaded<Fs...>;
int add3(int a, int b, int c) { return a * 100 + b * 10 + c; }
optional<int> half(int n) {
    if (n % 2) return nullopt;
    return n / 2;
}
tuple<int, string, double> record() { return {1, "two", 3.5}; }
int main() {
    int a = 1, b = 2;
    string s;
    tie(a, b) = make_pair(b, a + b);
    tie(ignore, s, ignore) = record();
    auto [x, y, z] = record();
    cout << a << b << s << x << y << z << (tie(a, s) < tie(b, y)) << apply(add3, tuple(1, 2, 3))
         << get<3>(tuple_cat(record(), pair(4, 5))) << '\n';
    pair<long long, string> p = make_pair(1, "c");
    cout << (p < pair<long long, string>(1, "d")) << exchange(a, 8) << a << '\n';
    cout << half(4).value() << half(3).value_or(-1) << (half(4) == 2) << (half(3) < half(4)) << (half(3) == nullopt)
         << '\n';
    try {
        half(1).value();
    } catch (const bad_optional_access& e) {
        cout << e.what() << '\n';
    }
    variant<int, double, string> v = 2.5;
    cout << v.index() << get<double>(v) << holds_alternative<int>(v);
    v = "text";
    visit([](const auto& held) { cout << held; }, v);
    try {
        get<int>(v);
    } catch (const bad_variant_access& e) {
        cout << e.what() << '\n';
    }
    function<int(int)> f;
    cout << bool(f) << (f == nullptr);
    f = [&](int n) { return n ? n * f(n - 1) : 1; };
    auto g = bind(add3, placeholders::_2, ref(a), placeholders::_1);
    a = 5;
    cout << f(5) << ' ' << g(1, 2) << ' ' << mem_fn(&Base::id)(Base()) << not_fn(less<>())(1, 2)
         << invoke(multiplies<int>(), 3, 4) << '\n';
    vector<reference_wrapper<int>> refs{a, b};
    for (int& r : refs) r++;
    cout << a << b << refs[0] + 1 << refs[1].get() << '\n';
    {
        unique_ptr<Base> u = make_unique<Derived>();
        shared_ptr<Base> sh = make_shared<Derived>();
        weak_ptr<Base> w = sh;
        auto d = dynamic_pointer_cast<Derived>(sh);
        cout << u->id() << d->shared_from_this().use_count() << (d == sh) << (u != nullptr);
        sh.reset(), d = nullptr;
        cout << w.expired() << bool(w.lock());
        sh = move(u);
        auto numbers = make_unique<int[]>(3);
        numbers[1] = 4;
        cout << !u << numbers[0] << numbers[1];
    }
    Tree t{1, {}, make_unique<Tree>()};
    t.children.push_back({2, {}, nullptr});
    t.children.emplace_back();
    cout << t.children[0].value << t.extra->value << '\n';
    visit(Overloaded{[](int) { cout << "int\n"; }, [](const string&) { cout << "string\n"; }},
          variant<int, string>("s"));
}
