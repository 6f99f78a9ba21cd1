#include <algorithm>
#include <functional>
#include <iostream>
#include <map>
#include <string>
#include <vector>

struct Account {
    std::string owner;
    int balance = 0, limit = 100;
    void deposit(int n) { balance += n; }
    void withdraw(int n) { balance -= std::min(n, balance + limit); }
    int headroom() const { return balance + limit; }
};
template <class C, class F> struct ByField {
    F C::*field;
    bool operator()(const C& a, const C& b) const { return a.*field < b.*field; }
};
template <class C, class F> ByField<C, F> by(F C::*field) { return {field}; }
template <class F, class G> auto compose(F f, G g) { return [=](auto x) { return f(g(x)); }; }
int twice(int x) { return 2 * x; }
double twice(double x) { return 2.0 * x + 0.5; }

int main() {
    std::vector<Account> all{{"zed", 5}, {.owner = "amy", .limit = 7}, {"kim", 50, 0}};
    typedef void (Account::*Action)(int);
    std::map<std::string, Action> actions = {{"in", &Account::deposit}, {"out", &Account::withdraw}};
    for (auto& a : all) { (a.*actions["in"])(10); ((&a)->*actions.at("out"))(40); }
    std::sort(all.begin(), all.end(), by(&Account::balance));
    for (const auto& [owner, balance, limit] : all) std::cout << owner << ' ' << balance << ' ' << limit << '\n';
    std::sort(all.begin(), all.end(), by(&Account::owner));
    std::function<int(const Account&)> room = &Account::headroom;
    std::cout << room(all[2]) << ' ' << std::invoke(&Account::owner, all[0]) << ' ' << std::mem_fn(&Account::headroom)(all[1]) << '\n';
    auto add5 = std::bind(&Account::deposit, &all[0], std::placeholders::_1);
    add5(5);
    int (*ops[])(int) = {twice, [](int x) { return x - 1; }};
    std::cout << all[0].balance << ' ' << compose(ops[0], ops[1])(4) << ' ' << static_cast<double (*)(double)>(twice)(1) << '\n';
    auto fact = [](auto&& self, int n) -> long long { return n ? n * self(self, n - 1) : 1; };
    auto counter = [n = 0]() mutable { return ++n; };
    auto other = counter;
    counter(); counter();
    std::cout << fact(fact, 20) << ' ' << counter() << other() << '\n';
}
