#include <cctype>
#include <iostream>
#include <map>
#include <memory>
#include <string>
#include <typeinfo>
using namespace std;
struct Number; struct Binary; struct Variable;
struct Visitor { virtual void visit(const Number&) = 0; virtual void visit(const Binary&) = 0; virtual void visit(const Variable&) = 0; virtual ~Visitor() = default; };
struct Expr { virtual ~Expr() {} virtual void accept(Visitor& v) const = 0; };
using Ptr = unique_ptr<Expr>;
struct Number : Expr { double value; explicit Number(double v) : value{v} {} void accept(Visitor& v) const override { v.visit(*this); } };
struct Variable : Expr { char name; Variable(char c) : name(c) {} void accept(Visitor& v) const override { v.visit(*this); } };
struct Binary : Expr { char op; Ptr l, r; Binary(char o, Ptr a, Ptr b) : op(o), l(move(a)), r(move(b)) {} void accept(Visitor& v) const override; };
void Binary::accept(Visitor& v) const { v.visit(*this); }
class Parser {
    string::const_iterator at, end;
    char peek() { while (at != end && isspace(*at)) ++at; return at == end ? '\0' : *at; }
    Ptr atom();
    Ptr term() { auto e = atom(); while (peek() == '*' || peek() == '/') { char op = *at++; e = make_unique<Binary>(op, move(e), atom()); } return e; }
public:
    Parser(const string& s) : at(s.begin()), end(s.end()) {}
    Ptr sum() { Ptr e = term(); for (char op; (op = peek()) == '+' || op == '-';) { ++at; Ptr r = term(); e.reset(new Binary(op, move(e), move(r))); } return e; }
};
Ptr Parser::atom() {
    if (peek() == '(') { ++at; auto e = sum(); ++at; return e; }
    if (isalpha(*at)) return make_unique<Variable>(*at++);
    double v = 0;
    do v = v * 10 + (*at++ - '0'); while (at != end && isdigit(*at));
    return Ptr(new Number(v));
}
int main() {
    struct Eval : Visitor {
        map<char, double> env{{'x', 1.5}};
        double result = 0;
        void visit(const Number& n) override { result = n.value; }
        void visit(const Variable& n) override { result = env[n.name]; }
        void visit(const Binary& b) override {
            b.l->accept(*this); double a = result; b.r->accept(*this);
            switch (b.op) { case '-': result = -result; [[fallthrough]]; case '+': result += a; break; case '*': result *= a; break; default: result = a / result; }
        }
    } eval;
    for (const string text : {"1 + 2 * x", "(10 - 4) / 8", "x"}) {
        Ptr e = Parser(text).sum();
        e->accept(eval);
        cout << text << " = " << eval.result << (typeid(*e) == typeid(Binary) ? " compound" : " simple") << '\n';
    }
}
