#include <cstdio>
#include <iostream>
#include <string>
#include <vector>
#include <algorithm>
#include <iterator>
#include <functional>
using namespace std;
struct Time {
    int h, m;
    Time(int h = 0, int m = 0) : h(h), m(m) {}
    int total() const { return h * 60 + m; }
};
istream& operator>>(istream& in, Time& t) {
    char c;
    if (in >> t.h >> c >> t.m && c != ':') in.setstate(ios::failbit);
    return in;
}
ostream& operator<<(ostream& o, const Time& t) {
    char b[8];
    sprintf(b, "%02d:%02d", t.h, t.m);
    return o << b;
}
struct Earlier : binary_function<Time, Time, bool> {
    bool operator()(const Time& a, const Time& b) const { return a.total() < b.total(); }
};
int main() {
    vector<Time> v;
    copy(istream_iterator<Time>(cin), istream_iterator<Time>(), back_inserter(v));
    sort(v.begin(), v.end(), Earlier());
    copy(v.begin(), v.end(), ostream_iterator<Time>(cout, " "));
    cout << endl;
    cout << count_if(v.begin(), v.end(), bind2nd(Earlier(), Time(12))) << endl;
    vector<int> t(v.size());
    transform(v.begin(), v.end(), t.begin(), mem_fun_ref(&Time::total));
    vector<int>(t).swap(t);
    cout << t.capacity() << ' ' << *find_if(t.begin(), t.end(), not1(bind1st(greater<int>(), 600))) << endl;
    cin.clear();
    string rest;
    cin >> rest;
    cout << rest << cin.good() << endl;
}
