#include <iostream>
#include <string>
#include <vector>
using namespace std;
int born;
struct Cell { int id; char mark; Cell(char m = '.') : id(born++), mark(m) {} };
struct Row { Cell cells[3]; Row() {} Row(char a, char b) : cells{a, b} {} };
class Board {
    int h, w; Cell** grid;
public:
    Board(int h, int w) : h(h), w(w), grid(new Cell*[h]) { for (int i = 0; i < h; ++i) grid[i] = new Cell[w]; }
    Board(const Board& o) : Board(o.h, o.w) { for (int i = 0; i < h * w; ++i) grid[i / w][i % w] = o.grid[i / w][i % w]; }
    ~Board() { for (int i = 0; i < h; ++i) delete[] grid[i]; delete[] grid; }
    Cell* operator[](int r) const { return grid[r]; }
    Board flipped() const { Board b(w, h); for (int r = 0; r < h; r++) for (int c = 0; c < w; c++) b[c][r].mark = (*this)[r][c].mark; return b; }
    void print() const { for (Cell** r = grid; r != grid + h; r++, cout << '/') for (Cell* c = *r; c < *r + w; c++) cout << c->mark; }
};
Row table[2] = {Row('x', 'o')};
typedef int Triple[3];
struct Team { string names[2]; Triple score; } teams[] = {{{"a", "b"}, {1, 2}}, "c", "d", 4, 5, 6};
int (&best())[3] { return teams[1].score; }
int main() {
    cout << born << table[0].cells[1].mark << table[1].cells[2].id << ' ';
    Board b(2, 3); b[0][2] = 'X'; Board c = b; c[1][0].mark = 'O';
    b.flipped().print(); c.print();
    Team copy = teams[0]; copy.names[1] += "!"; copy.score[2]--;
    auto [x, y, z] = best(); x = 0;
    int (*rows)[2] = new int[3][2]{{1}, {2, 3}};
    cout << ' ' << born << copy.names[1] << teams->names[1] << copy.score[2] << best()[0] + x + y + z << rows[1][1] << rows[2][0] << '\n';
    delete[] rows;
}
