// A compiler answers each of these two containers with a page of template errors.
// The quick fixes write the hash and the ordering that they lack.
#include <iostream>
#include <map>
#include <string>
#include <unordered_map>
#include <utility>

struct Seat {
    int row;
    char letter;
};

int main() {
    std::unordered_map<std::pair<int, int>, int> visits;
    ++visits[{0, 0}];
    ++visits[{0, 1}];

    std::map<Seat, std::string> passengers;
    passengers[{12, 'A'}] = "Ada";
    passengers[{3, 'F'}] = "Alan";

    std::cout << visits.size() << ' ' << passengers.begin()->second << '\n';
}
