#include <cctype>
#include <iostream>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>
using namespace std::literals;
struct Token { enum class Kind { Word, Number, Symbol, Text } kind; std::string_view text; struct Where { int line = 1, column = 0; } where; };
class Lexer {
    std::string_view rest; Token::Where where;
    template <class P> std::string_view takeWhile(P p, std::size_t n = 0) { while (n < rest.size() && p(static_cast<unsigned char>(rest[n]))) n++; auto t = rest.substr(0, n); rest.remove_prefix(n); where.column += n; return t; }
public:
    struct Error { Token::Where where; char c; };
    explicit Lexer(std::string_view s) noexcept : rest(s) {}
    std::optional<Token> operator()() {
        using K = Token::Kind;
        for (; !rest.empty();) {
            const auto start = where;
            switch (char c = rest.front()) {
            case '\n': where = {where.line + 1, -1}; [[fallthrough]];
            case ' ': case '\t': takeWhile([](int) { return false; }, 1); continue;
            case '"': { auto t = takeWhile([open = true](int c) mutable { return std::exchange(open, c != '"'); }, 1); return Token{K::Text, t, start}; }
            case '=': case '+': return {{K::Symbol, takeWhile([c](int d) { return d == c; }), start}};
            default: if (std::isdigit(c)) return Token{K::Number, takeWhile(isdigit), start}; if (std::isalpha(c)) return Token{K::Word, takeWhile(::isalnum), start}; throw Error{where, c};
            }
        }
        return {};
    }
};
int main() try {
    Lexer next("let x1 == 42\n  ++ \"a b\" ?"sv);
    while (auto t = next()) std::cout << static_cast<int>(t->kind) << t->text << '@' << t->where.line << ':' << t->where.column << ' ';
} catch (const Lexer::Error& e) { std::cout << "bad "s + e.c << e.where.column << '\n'; }
