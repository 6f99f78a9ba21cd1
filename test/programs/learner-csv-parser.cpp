#include <iostream>
#include <sstream>
#include <string>
#include <vector>
#include <map>
#include <utility>
#include <optional>
#include <iomanip>
#include <algorithm>
using Row = std::vector<std::string>;
std::istream& operator>>(std::istream& in, Row& row) {
    row.clear();
    if (in.peek() == EOF) {
        in.setstate(std::ios::failbit);
        return in;
    }
    std::string cell;
    bool q = false;
    for (int c; (c = in.get()) != std::char_traits<char>::eof();) {
        if (c == '"') {
            if (q && in.peek() == '"')
                cell += in.get();
            else
                q = !q;
        } else if (!q && (c == ',' || c == '\n')) {
            row.push_back(std::exchange(cell, {}));
            if (c == '\n') break;
        } else
            cell += char(c);
    }
    return in;
}
std::optional<double> number(const std::string& s) {
    std::istringstream in(s);
    double d;
    return (in >> d) && (in >> std::ws).eof() ? std::optional(d) : std::nullopt;
}
int main() {
    std::vector<Row> rows;
    for (Row r; std::cin >> r;) rows.push_back(r);
    std::vector<std::size_t> w(rows[0].size());
    for (auto& r : rows)
        for (std::size_t i = 0; i < r.size(); i++) w[i] = std::max(w[i], r[i].size());
    for (auto& r : rows) {
        for (std::size_t i = 0; i < r.size(); i++)
            std::cout << (number(r[i]) ? std::right : std::left) << std::setw(w[i]) << r[i] << " | ";
        std::cout << '\n';
    }
}
