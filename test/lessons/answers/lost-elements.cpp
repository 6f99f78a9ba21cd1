//// right
#include <set>
#include <tuple>

struct Patient {
    int ticket;
    int urgency;
};

struct MostUrgent {
    bool operator()(const Patient& a, const Patient& b) const {
        return std::tie(b.urgency, a.ticket) < std::tie(a.urgency, b.ticket);
    }
};

using Queue = std::set<Patient, MostUrgent>;

//// right
#include <set>
#include <tuple>

struct Patient {
    int ticket;
    int urgency;
};

struct MostUrgent {
    bool operator()(const Patient& a, const Patient& b) const {
        if (a.urgency == b.urgency) return a.ticket < b.ticket;
        return a.urgency > b.urgency;
    }
};

using Queue = std::set<Patient, MostUrgent>;

//// wrong
#include <set>
#include <tuple>

struct Patient {
    int ticket;
    int urgency;
};

struct MostUrgent {
    bool operator()(const Patient& a, const Patient& b) const {
        return a.urgency > b.urgency;
    }
};

using Queue = std::multiset<Patient, MostUrgent>;
