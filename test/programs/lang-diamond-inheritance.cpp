#include <iostream>
#include <memory>
#include <string>
#include <vector>
using namespace std;

class Device {
protected:
    string serial;
    static int alive;
public:
    explicit Device(string s = "none") : serial(move(s)) { ++alive; cout << "Device " << serial << " as " << kind() << '\n'; }
    virtual ~Device() { --alive; cout << "~Device " << kind() << '\n'; }
    virtual string kind() const { return "device"; }
    virtual Device* clone() const = 0;
    static int count() { return alive; }
};
int Device::alive = 0;

class Printer : public virtual Device {
    int pages;
public:
    Printer(int p) : Device("printer-only"), pages(p) { cout << "Printer " << pages << '\n'; }
    Printer(const Printer& o) : Device(o.serial + "'"), pages(o.pages) {}
    ~Printer() override { cout << "~Printer\n"; }
    string kind() const override { return "printer"; }
    Printer* clone() const override { return new Printer(*this); }
    int left() const { return pages; }
};
class Scanner : public virtual Device {
public:
    int dpi = 300;
    Scanner() { cout << "Scanner " << dpi << '\n'; }
    ~Scanner() override { cout << "~Scanner\n"; }
    string kind() const override { return "scanner"; }
};
class Copier final : public Printer, public Scanner {
public:
    Copier(const string& s) : Device(s), Printer(50) { dpi *= 2; }
    string kind() const override { return Printer::kind() + "+" + Scanner::kind(); }
    Copier* clone() const override { return new Copier(serial + "-copy"); }
};

int main() {
    vector<unique_ptr<Device>> all;
    all.emplace_back(new Printer(7));
    all.push_back(make_unique<Copier>("C1"));
    all.emplace_back(all[0]->clone());
    for (const auto& d : all) {
        cout << d->kind();
        if (auto* p = dynamic_cast<Printer*>(d.get())) cout << " pages " << p->left();
        if (auto s = dynamic_cast<const Scanner*>(d.get())) cout << " dpi " << s->dpi;
        cout << '\n';
    }
    try { dynamic_cast<Scanner&>(*all[0]).dpi = 1; } catch (const bad_cast& e) { cout << e.what() << '\n'; }
    cout << Device::count() << endl;
    all.erase(all.begin() + 1);
    cout << Device::count() << endl;
}
