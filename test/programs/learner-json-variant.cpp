#include <variant>
#include <vector>
#include <map>
#include <string>
#include <iostream>
#include <optional>
#include <charconv>
#include <string_view>
template <class... Ts>
struct overloaded : Ts... {
    using Ts::operator()...;
};
template <class... Ts>
overloaded(Ts...) -> overloaded<Ts...>;
struct Json {
    std::variant<std::monostate, bool, int, std::string, std::vector<Json>> v;
};
std::optional<Json> parse(std::string_view& s) {
    s.remove_prefix(std::min(s.find_first_not_of(" ,"), s.size()));
    if (s.empty() || s.front() == ']') return std::nullopt;
    if (s.starts_with("null")) {
        s.remove_prefix(4);
        return Json{};
    }
    if (s.substr(0, 4) == "true") {
        s = s.substr(4);
        return Json{true};
    }
    if (s[0] == '"') {
        auto e = s.find('"', 1);
        Json j{std::string(s.substr(1, e - 1))};
        s.remove_prefix(e + 1);
        return j;
    }
    if (s[0] == '[') {
        s.remove_prefix(1);
        std::vector<Json> a;
        while (auto j = parse(s)) a.push_back(*std::move(j));
        s.remove_prefix(1);
        return Json{a};
    }
    int n = 0;
    auto [p, ec] = std::from_chars(s.data(), s.data() + s.size(), n);
    if (ec != std::errc()) return {};
    s.remove_prefix(p - s.data());
    return Json{n};
}
void print(const Json& j) {
    std::visit(overloaded{[](std::monostate) { std::cout << "nil"; },
                          [](const std::vector<Json>& a) {
                              std::cout << '(';
                              for (auto& x : a) print(x), std::cout << ';';
                              std::cout << ')';
                          },
                          [](const auto& x) { std::cout << x; }},
               j.v);
}
int main() {
    std::string_view s = R"([1, "two", [true, null, -3], []])";
    print(parse(s).value());
    std::cout << '\n';
}
