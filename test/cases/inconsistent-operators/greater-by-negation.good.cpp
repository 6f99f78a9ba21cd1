struct Money {
    long cents;
};

bool operator<(Money a, Money b) { return a.cents < b.cents; }
bool operator>=(Money a, Money b) { return !(a < b); }

int main() { return Money{2} >= Money{1} ? 0 : 1; }
