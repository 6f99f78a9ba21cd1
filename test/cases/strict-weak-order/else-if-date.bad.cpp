#include <map>
#include <stdexcept>

namespace calendar {
class Date {
    int y, m, d;

public:
    Date(int year, int month, int day) : y(year), m(month), d(day) {
        if (month < 1 || month > 12) throw std::invalid_argument("month");
    }
    bool operator<(const Date& rhs) const {
        if (y < rhs.y)
            return true;
        else if (m < rhs.m)
            return true;
        else if (d < rhs.d)
            return true;
        return false;
    }
};
}

int main() {
    std::map<calendar::Date, int> visits;
    visits[calendar::Date(2020, 5, 1)] = 1;
}
