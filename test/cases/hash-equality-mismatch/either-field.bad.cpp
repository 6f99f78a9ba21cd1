#include <unordered_set>

struct Contact {
    int phone;
    int fax;
    bool operator==(const Contact& o) const { return phone == o.phone || fax == o.fax; }
};

namespace std {
template <>
struct hash<Contact> {
    size_t operator()(const Contact& c) const { return hash<int>()(c.phone); }
};
}

int main() {
    std::unordered_set<Contact> book{{1, 2}};
}
