#include <algorithm>
#include <cctype>
#include <functional>
#include <iostream>
#include <map>
#include <sstream>
#include <string>
#include <vector>
enum Direction { NORTH, EAST, SOUTH, WEST, DIRECTIONS };
Direction opposite(Direction d) { return Direction((d + 2) % DIRECTIONS); }
class Player;
class Room {
    friend class Player;
    friend void connect(Room&, Direction, Room&);
    std::string name;
    Room* exits[DIRECTIONS];
public:
    std::vector<std::string> things;
    Room(std::string n, std::initializer_list<const char*> t = {}) : name(n), exits(), things(t.begin(), t.end()) {}
};
void connect(Room& a, Direction d, Room& b) { a.exits[d] = &b; b.exits[opposite(d)] = &a; }
class Player {
    Room* at;
    std::ostream& out;
    typedef bool (Player::*Command)(const std::string&);
    static const std::map<std::string, Command> commands;
    bool go(const std::string& w) { auto i = std::string("nesw").find(w[0]); if (i == std::string::npos || !at->exits[i]) return false; at = at->exits[i]; out << "in " << at->name << '\n'; return true; }
    bool take(const std::string& w) { auto& t = at->things; auto it = std::find(t.begin(), t.end(), w); return it != t.end() && (t.erase(it), out << "took " << w << '\n'); }
public:
    Player(Room& start, std::ostream& o = std::cout) : at(&start), out(o) {}
    Player& operator()(std::string line) {
        std::transform(line.begin(), line.end(), line.begin(), ::tolower);
        std::string verb, noun;
        std::istringstream(line) >> verb >> noun;
        auto c = commands.find(verb);
        if (c == commands.cend() || !(this->*c->second)(noun)) out << "cannot " << line << '\n';
        return *this;
    }
};
const std::map<std::string, Player::Command> Player::commands = {{"go", &Player::go}, {"take", &Player::take}};
int main() {
    Room rooms[] = {{"hall"}, {"attic", {"lamp", "key"}}, Room("cellar")};
    connect(rooms[0], NORTH, rooms[1]); connect(*rooms, WEST, *(rooms + 2));
    Player p(rooms[0]);
    p("GO north")("take Key")("take key")("go south")("go west")("go west")("dance now");
    std::cout << rooms[1].things.size() << '\n';
}
