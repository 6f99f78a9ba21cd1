#include <iostream>
#include <limits>
#include <string>
#include <vector>
#include <iomanip>
#include <cstdlib>
#include <ctime>
using namespace std;
class InsufficientFunds : public exception {
    string msg;

public:
    explicit InsufficientFunds(double by) : msg("short by " + to_string(by)) {}
    const char* what() const noexcept override { return msg.c_str(); }
};
int ask(const char* prompt) {
    int x;
    cout << prompt << flush;
    while (!(cin >> x)) {
        if (cin.eof()) exit(0);
        cin.clear();
        cin.ignore(numeric_limits<streamsize>::max(), '\n');
        cout << "try again: ";
    }
    return x;
}
int main() {
    double balance = 100;
    vector<pair<string, double> > log;
    ios_base::fmtflags saved = cout.flags();
    streamsize prec = cout.precision();
    for (;;) {
        switch (ask("choice> ")) {
            case 1: {
                int a = ask("amount> ");
                balance += a;
                log.push_back(make_pair("deposit", a));
                break;
            }
            case 2:
                try {
                    int a = ask("amount> ");
                    if (a > balance) throw InsufficientFunds(a - balance);
                    balance -= a;
                    log.push_back(pair<string, double>("withdraw", -a));
                } catch (exception& e) {
                    cout << e.what() << endl;
                }
                break;
            case 3:
                for (size_t i = 0; i != log.size(); ++i)
                    cout << left << setfill('.') << setw(12) << log[i].first << right << showpos << fixed
                         << setprecision(2) << setw(10) << log[i].second << endl;
                cout.flags(saved);
                cout.precision(prec);
                cout << balance / 3 << endl;
                break;
            default: {
                string name;
                cin.ignore();
                getline(cin, name);
                cout << "bye " << name << endl;
            }
        }
    }
}
