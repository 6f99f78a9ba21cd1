struct Money {
    long cents;
};

bool operator<(Money a, Money b) { return a.cents < b.cents; }
bool operator>=(Money a, Money b) { return b < a; }

int main() { return Money{2} >= Money{1} ? 0 : 1; }
