#include <cstdarg>
#include <iostream>
#include <map>
#include <sstream>
#include <string>
#include <vector>
enum class Level { Debug, Info, Error };
class Logger {
    std::map<Level, std::vector<std::string>> lines;
    Logger() = default;
public:
    Logger(Logger const&) = delete;
    void operator=(Logger const&) = delete;
    static auto instance() -> Logger& { static Logger l; return l; }
    template <Level L, class... A> void write(const char* format, A&&... args) {
        std::ostringstream os;
        auto one = [&](auto&& a) { while (*format && *format != '%') os << *format++; if (*format) ++format, os << a; };
        (one(args), ...);
        lines[L].emplace_back(os.str() + format);
    }
    ~Logger() { for (auto const& [level, all] : lines) for (auto const& l : all) std::cout << int(level) << ' ' << l << '\n'; }
};
#define LOG(level, ...) Logger::instance().write<Level::level>(__VA_ARGS__)
struct Scope { const char* fn; static inline int depth; Scope(const char* f) : fn(f) { LOG(Debug, "%> %", depth++, fn); } ~Scope() { LOG(Debug, "%< %", --depth, fn); } };
int hanoi(int n) { Scope s(__func__); return n ? 2 * hanoi(n - 1) + 1 : 0; }
int main() { LOG(Info, "moves % at line %.", hanoi(2), __LINE__); LOG(Error, "plain"); return 0; }
