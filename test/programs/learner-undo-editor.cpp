#include <iostream>
#include <memory>
#include <stack>
#include <string>
#include <vector>
#include <variant>
#include <sstream>
#include <iomanip>
struct Insert {
    std::size_t at;
    std::string text;
};
struct Erase {
    std::size_t at, n;
};
using Edit = std::variant<Insert, Erase>;
Edit perform(std::string& s, const Edit& e) {
    return std::visit(
        [&s](auto&& x) -> Edit {
            using T = std::decay_t<decltype(x)>;
            if constexpr (std::is_same_v<T, Insert>) {
                s.insert(x.at, x.text);
                return Erase{x.at, x.text.size()};
            } else {
                Insert u{x.at, s.substr(x.at, x.n)};
                s.erase(x.at, x.n);
                return u;
            }
        },
        e);
}
int main() {
    std::string doc, cmd;
    std::stack<Edit, std::vector<Edit>> undo, redo;
    while (std::cin >> cmd) {
        try {
            if (cmd == "ins") {
                Insert i;
                std::cin >> i.at >> std::quoted(i.text);
                undo.push(perform(doc, i));
                redo = {};
            } else if (cmd == "del") {
                Erase e;
                std::cin >> e.at >> e.n;
                undo.emplace(perform(doc, e));
            } else {
                auto& from = cmd == "undo" ? undo : redo;
                auto& to = &from == &undo ? redo : undo;
                if (!from.empty()) {
                    to.push(perform(doc, from.top()));
                    from.pop();
                }
            }
        } catch (const std::out_of_range& e) {
            std::cout << e.what() << '\n';
        }
        std::cout << std::quoted(doc) << undo.size() << '\n';
    }
}
