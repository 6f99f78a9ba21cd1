#include <iostream>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

struct Guard {
    const char* name;
    Guard(const char* n, bool fail = false) : name(n) { if (fail) throw std::invalid_argument(std::string("bad ") + n); std::cout << "+" << name << ' '; }
    ~Guard() { std::cout << "-" << name << ' '; }
};
struct Pipeline {
    Guard a, b, c;
    Pipeline(bool fail) : a("a"), b("b"), c("c", fail) { std::cout << "ready "; }
    ~Pipeline() { std::cout << "closing "; }
};
class BankError : public std::runtime_error {
    int code_;
public:
    BankError(const std::string& what, int code) : std::runtime_error(what), code_(code) {}
    int code() const noexcept { return code_; }
};
struct Frozen : std::exception { const char* what() const noexcept override { return "frozen"; } };
struct Missing : std::out_of_range { using std::out_of_range::out_of_range; };

void act(int n) {
    Guard g("act");
    switch (n) {
    case 0: throw BankError("overdrawn", 42);
    case 1: throw Frozen();
    case 2: throw 3.5;
    case 3: throw "text";
    case 4: std::vector<int>(2).at(5); break;
    case 5: throw Missing("nobody");
    case 6: std::stoi("zebra"); break;
    default: { Pipeline p(n == 7); }
    }
}
int main() {
    for (int n = 0; n < 9; n++) {
        try {
            try { Guard inner("inner"); act(n); }
            catch (const BankError& e) { std::cout << "code " << e.code() << ' '; throw; }
            catch (int) { std::cout << "int"; }
        } catch (const std::logic_error& e) { std::cout << "logic: " << e.what();
        } catch (std::exception& e) { std::cout << "std: " << e.what();
        } catch (const char* s) { std::cout << s;
        } catch (...) { std::cout << "other"; }
        std::cout << '\n';
    }
}
