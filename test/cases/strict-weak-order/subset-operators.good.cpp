struct Flags {
    unsigned bits;
    bool operator<=(const Flags& o) const { return (bits & o.bits) == bits; }
    bool operator<(const Flags& o) const { return *this <= o && bits != o.bits; }
};

int main() { return Flags{1} < Flags{3} ? 0 : 1; }
