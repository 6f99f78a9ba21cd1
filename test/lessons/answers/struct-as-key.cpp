//// right
#include <map>
#include <tuple>

struct Seat {
    char row;
    int number;
    bool operator<(const Seat& o) const { return std::tie(row, number) < std::tie(o.row, o.number); }
};

using Bookings = std::map<Seat, int>;

//// right
#include <map>
#include <tuple>

struct Seat {
    char row;
    int number;
};

struct BySeat {
    bool operator()(Seat a, Seat b) const { return a.row != b.row ? a.row < b.row : a.number < b.number; }
};
using Bookings = std::map<Seat, int, BySeat>;

//// wrong
#include <map>
#include <tuple>

struct Seat {
    char row;
    int number;
    bool operator<(const Seat& o) const { return row < o.row; }
};

using Bookings = std::map<Seat, int>;
