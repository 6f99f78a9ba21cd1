class Colour {
public:
    Colour(int r, int g, int b) : r_(r), g_(g), b_(b) {}
    bool operator==(const Colour& o) const { return r_ == o.r_ && g_ == o.g_ && b_ == o.b_; }
    bool operator!=(const Colour& o) const { return r_ != o.r_ || g_ != o.g_ || b_ != o.b_; }

private:
    int r_, g_, b_;
};

int main() { return Colour(1, 2, 3) != Colour(1, 2, 3); }
