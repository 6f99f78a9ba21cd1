#include <set>
#include <string>

template <class T>
class Direction {
public:
    explicit Direction(bool reversed) : reversed_(reversed) {}
    bool operator()(const T& a, const T& b) const {
        const bool less = a < b;
        return reversed_ ? !less : less;
    }

private:
    bool reversed_;
};

int main() {
    std::set<std::string, Direction<std::string>> names(Direction<std::string>(true));
    names.insert("ash");
}
