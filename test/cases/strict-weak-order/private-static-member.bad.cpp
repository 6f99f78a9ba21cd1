#include <algorithm>
#include <string>
#include <vector>

class Library {
public:
    void add(const std::string& title, int year) { books_.push_back({title, year}); }
    void arrange() { std::sort(books_.begin(), books_.end(), older); }

private:
    struct Book {
        std::string title;
        int year;
    };
    static bool older(const Book& a, const Book& b) {
        if (a.year != b.year) return a.year < b.year;
        return a.title.compare(b.title);
    }
    std::vector<Book> books_;
};

int main() {
    Library library;
    library.add("Tides", 1990);
    library.arrange();
}
