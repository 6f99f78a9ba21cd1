#include <algorithm>
#include <functional>
#include <iostream>
#include <iterator>
#include <map>
#include <queue>
#include <string>
#include <vector>
struct Employee {
    enum Grade { JUNIOR, SENIOR, GRADES };
    Employee() : name(), grade(JUNIOR), pay() {}
    Employee(const char* n, Grade g, double p) : name(n), grade(g), pay(p) {}
    bool senior() const { return grade == SENIOR; }
    std::string name; Grade grade; double pay;
    static const char* const titles[GRADES];
    struct ByPay;
};
const char* const Employee::titles[] = {"junior", "senior"};
struct Employee::ByPay : std::binary_function<Employee, Employee, bool> { bool operator()(const Employee& a, const Employee& b) const { return a.pay > b.pay; } };
class Mean { double sum; int n; public: Mean() : sum(0), n(0) {} void operator()(const Employee& e) { sum += e.pay; ++n; } operator double() const { return sum / n; } };
template <class It> typename std::iterator_traits<It>::value_type middle(It a, It b) { std::advance(a, std::distance(a, b) / 2); return *a; }
struct Peek : std::priority_queue<int> { int second() const { return c[1]; } };
extern int total;
void add(int, int = 10);
int total = 5;
void add(int a, int b) { total += a * b; }
int main(int argc, char** argv) {
    const Employee staff[] = {Employee("Ann", Employee::SENIOR, 90.5), Employee("Bo", Employee::JUNIOR, 40), Employee("Cid", Employee::SENIOR, 70)};
    std::vector<Employee> v(staff, staff + sizeof staff / sizeof *staff);
    std::sort(v.begin(), v.end(), Employee::ByPay());
    typedef std::map<Employee::Grade, std::vector<std::string> > Groups;
    Groups groups;
    for (std::vector<Employee>::size_type i = 0; i != v.size(); ++i) groups[v[i].grade].push_back(v[i].name);
    for (Groups::const_reverse_iterator it = groups.rbegin(); it != groups.rend(); ++it) std::cout << Employee::titles[it->first] << ' ' << (*it).second.size() << '\n';
    double mean = std::for_each(v.begin(), v.end(), Mean());
    Peek q; q.push(1); q.push(5); q.push(3);
    add(2); add(1, 1);
    std::cout << mean << ' ' << middle(v.begin(), v.end()).name << ' ' << middle(staff, staff + 3).name << ' ' << std::count_if(v.begin(), v.end(), std::mem_fun_ref(&Employee::senior)) << ' ' << q.second() << ' ' << total << ' ' << argc << std::endl;
    return 0;
}
