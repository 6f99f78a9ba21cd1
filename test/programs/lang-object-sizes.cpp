#include <bitset>
#include <iostream>
#include <optional>
#include <tuple>
struct Empty {};
struct Plain { int i; char c; };
struct Built { int i; char c; Built() {} };
struct FromEmpty : Empty { int i; };
struct FromPlain : Plain { char d; };
struct FromBuilt : Built { char d; };
struct Shape { virtual ~Shape() {} int id; };
struct Circle : Shape { int r; };
struct Mixed : Plain, Shape { char e; };
struct Packed { unsigned a : 3, b : 30; char c : 2; };
struct Tagged { char kind; union { double d; int i; }; static int count; };
int main() {
    for (auto size : {sizeof(Empty), sizeof(FromEmpty), sizeof(FromPlain), sizeof(FromBuilt), sizeof(Circle), sizeof(Mixed), sizeof(Packed), sizeof(Tagged),
                      sizeof(std::bitset<65>), sizeof(std::optional<int>), sizeof(std::tuple<char, long, int>)})
        std::cout << size << ' ';
}
