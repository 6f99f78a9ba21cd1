#include <array>
#include <bitset>
#include <cstdint>
#include <iostream>
#include <optional>
#include <string>

class Sudoku {
    static constexpr int N = 9, BOX = 3;
    using Mask = std::uint16_t;
    std::array<std::array<std::uint8_t, N>, N> cell{};
    Mask row[N] = {}, col[N] = {}, box[BOX][BOX] = {};
    void toggle(int r, int c, int d) { const Mask bit = 1 << d; row[r] ^= bit; col[c] ^= bit; box[r / BOX][c / BOX] ^= bit; cell[r][c] ^= d; }
public:
    explicit Sudoku(const std::string& s) { for (std::size_t i = 0; i < s.size(); ++i) if (s[i] != '.') toggle(i / N, i % N, s[i] - '0'); }
    std::optional<Sudoku> solved(unsigned& tries) const {
        struct { int r = -1, c; std::bitset<N + 1> options{0x3ff}; } best;
        for (int r = 0; r < N; r++) for (int c = 0; c < N; c++) {
            if (cell[r][c]) continue;
            std::bitset<N + 1> options(~(row[r] | col[c] | box[r / BOX][c / BOX]) & 0x3fe);
            if (options.count() < best.options.count()) best = {r, c, options};
        }
        if (best.r < 0) return *this;
        for (int d = 1; d <= N; d++) if (best.options[d]) {
            Sudoku next = *this;
            next.toggle(best.r, best.c, d);
            ++tries;
            if (auto done = next.solved(tries)) return done;
        }
        return std::nullopt;
    }
    friend std::ostream& operator<<(std::ostream& os, const Sudoku& s) { for (const auto& r : s.cell) { for (int d : r) os << d; os << ' '; } return os; }
};
int main() {
    unsigned tries = 0;
    auto result = Sudoku("53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79").solved(tries);
    std::cout << *result << tries << '\n';
}
