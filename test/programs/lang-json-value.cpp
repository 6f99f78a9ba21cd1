#include <iostream>
#include <map>
#include <string>
#include <variant>
#include <vector>
struct Json {
    using Array = std::vector<Json>;
    using Object = std::map<std::string, Json>;
    std::variant<std::nullptr_t, bool, double, std::string, Array, Object> v;
    Json() : v(nullptr) {}
    Json(bool b) : v(b) {}
    Json(int n) : v(double(n)) {}
    Json(double d) : v(d) {}
    Json(const char* s) : v(std::string(s)) {}
    Json(std::initializer_list<Json> items) : v(Array(items)) {}
    Json& operator[](const char* key) { if (!std::holds_alternative<Object>(v)) v = Object{}; return std::get<Object>(v)[key]; }
    Json& operator[](int i) { return std::get<Array>(v).at(i); }
    template <class T> operator T() const { return static_cast<T>(std::get<double>(v)); }
};
void print(const Json& j) {
    std::visit([](const auto& x) {
        using T = std::decay_t<decltype(x)>;
        if constexpr (std::is_same_v<T, std::nullptr_t>) std::cout << "null";
        else if constexpr (std::is_same_v<T, Json::Array>) { std::cout << '['; for (auto& e : x) { if (&e != &x.front()) std::cout << ','; print(e); } std::cout << ']'; }
        else if constexpr (requires { x.begin()->second; }) { std::cout << '{'; for (auto& [k, e] : x) { std::cout << k << ':'; print(e); std::cout << ';'; } std::cout << '}'; }
        else std::cout << std::boolalpha << x;
    }, j.v);
}
int main() {
    Json doc;
    doc["name"] = "lens";
    doc["sizes"] = {1, 2.5, {true, Json()}};
    doc["deep"]["er"] = false;
    Json copy = doc;
    copy["sizes"][0] = 7;
    print(doc); print(copy["sizes"]);
    int n = copy["sizes"][1];
    std::cout << ' ' << n << '\n';
}
