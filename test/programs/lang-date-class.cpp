#include <cstdio>
#include <iomanip>
#include <iostream>
#include <map>
#include <sstream>
#include <string>
using namespace std;

class Date {
    int y, m, d;
    static const int lengths[12];
    mutable string cache;
public:
    class Invalid {};
    Date() : Date(1970, 1, 1) {}
    Date(int year, int month, int day) : y(year), m(month), d(day) { if (m < 1 || m > 12 || d < 1 || d > monthLength()) throw Invalid(); }
    static bool leap(int y) { return y % 4 == 0 && (y % 100 || y % 400 == 0); }
    int monthLength() const { return lengths[m - 1] + (m == 2 && leap(y)); }
    Date& operator++() { cache.clear(); if (++d > monthLength()) { d = 1; if (++m > 12) m = 1, ++y; } return *this; }
    const Date operator++(int) { const Date old(*this); operator++(); return old; }
    Date operator+(unsigned n) const { Date r = *this; while (n-- > 0) r++; return r; }
    int operator-(Date o) const { int n = 0; for (; o < *this; ++o) ++n; return n; }
    bool operator<(const Date& o) const { return y * 10000 + m * 100 + d < o.y * 10000 + o.m * 100 + o.d; }
    operator string() const { if (cache.empty()) { char b[16]; snprintf(b, sizeof b, "%04d-%02d-%02d", y, m, d); cache = b; } return cache; }
    friend istream& operator>>(istream& in, Date& date) { int y, m, d; char dash; if (in >> y >> dash >> m >> dash >> d) try { date = Date(y, m, d); } catch (Invalid) { in.setstate(ios::failbit); } return in; }
};
const int Date::lengths[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
void say(const string& s) { cout << s << ' '; }
int main() {
    istringstream in("2024-02-28 party 2023-12-31 eve 2023-02-29 never");
    map<Date, string> diary;
    Date day; string what;
    while (in >> day >> what) diary[day] = what;
    for (const auto& entry : diary) { say(entry.first + 2); string s = entry.first; cout << s << ' ' << entry.second << '\n'; }
    cout << diary.rbegin()->first - diary.begin()->first << ' ' << in.eof() << ' ' << static_cast<string>(Date()) << endl;
}
