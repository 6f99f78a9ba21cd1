template <class T>
struct Boxed {
    T value;
    bool operator==(const Boxed& o) const { return value == o.value; }
    bool operator!=(const Boxed& o) const { return value != o.value; }
};

int main() { return Boxed<int>{1} != Boxed<int>{1}; }
