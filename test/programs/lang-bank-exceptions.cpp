#include <iomanip>
#include <iostream>
#include <map>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

class InsufficientFunds : public std::exception {
    std::string message;
public:
    InsufficientFunds(double need, double have) : message("need " + std::to_string(int(need)) + ", have " + std::to_string(int(have))) {}
    const char* what() const throw() { return message.c_str(); }
};

class Account {
    static unsigned next;
protected:
    double balance;
public:
    const unsigned number;
    Account(double b) : balance(b), number(++next) {}
    virtual ~Account() { std::cout << "closing " << number << '\n'; }
    virtual void withdraw(double x) { if (x > balance) throw InsufficientFunds(x, balance); balance -= x; }
    virtual void monthEnd() = 0;
    Account& operator+=(double x) { balance += x; return *this; }
    double total() const { return balance; }
};
unsigned Account::next = 1000;
class Savings : public Account { const float rate; public: Savings(double b, float r) : Account(b), rate(r) {} void monthEnd() { balance *= 1 + rate / 12; } };
class Checking : public Account { int uses = 0; public: using Account::Account; void withdraw(double x) override { Account::withdraw(x + (++uses > 1)); } void monthEnd() override { uses = 0; } };

int main() {
    std::map<std::string, std::unique_ptr<Account>> bank;
    bank["ann"] = std::make_unique<Savings>(1000, 0.035f);
    bank.emplace("bob", new Checking(50));
    struct Transfer { const char *from, *to; double amount; };
    const std::vector<Transfer> transfers = {{"bob", "ann", 20}, {"bob", "ann", 30}, {"cy", "ann", 1}, {"ann", "bob", 99.99}};
    for (const auto& t : transfers) {
        try { bank.at(t.from)->withdraw(t.amount); *bank.at(t.to) += t.amount; }
        catch (const InsufficientFunds& e) { std::cout << "refused: " << e.what() << '\n'; }
        catch (const std::out_of_range&) { std::cout << "no account " << t.from << '\n'; }
    }
    for (auto& [name, account] : bank) { account->monthEnd(); std::cout << name << std::setw(6) << account->number << std::fixed << std::setprecision(9) << ' ' << account->total() << '\n'; }
}
