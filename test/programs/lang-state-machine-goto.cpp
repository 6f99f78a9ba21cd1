#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <stack>
#include <string>
#include <vector>
#define OPS(X) X(Push) X(Add) X(Dup) X(Jnz) X(Print) X(Halt)
#define AS_ENUM(name) name,
#define AS_TEXT(name) #name,
enum class Op : unsigned char { OPS(AS_ENUM) Count };
static const char* names[] = { OPS(AS_TEXT) };
struct Value {
    enum Kind { Int, Real } kind;
    union { long i; double d; };
    Value(long v) : kind(Int), i(v) {}
    Value(double v) : kind(Real), d(v) {}
    double number() const { return kind == Int ? i : d; }
};
struct Instruction { Op op; Value arg = 0L; };
struct Trace { std::string what; ~Trace() { std::cout << "[end " << what << "]\n"; } } outer{"program"};
int main() {
    const Instruction code[] = {{Op::Push, 3L}, {Op::Print}, {Op::Push, -1L}, {Op::Add}, {Op::Dup}, {Op::Jnz, 1L}, {Op::Push, 0.5}, {Op::Add}, {Op::Print}, {Op::Halt}};
    int used[static_cast<int>(Op::Count)] = {0};
    std::stack<Value, std::vector<Value>> st;
    std::atexit([] { std::puts("atexit"); });
    for (const Instruction* pc = code;; ++pc) {
        used[int(pc->op)]++;
        switch (pc->op) {
        case Op::Push: st.push(pc->arg); continue;
        case Op::Dup: st.push(st.top()); break;
        case Op::Add: {
            Value b = st.top(); st.pop();
            Value& a = st.top();
            a = a.kind == Value::Int && b.kind == Value::Int ? Value(a.i + b.i) : Value(a.number() + b.number());
            break;
        }
        case Op::Jnz: if (st.top().i) pc = code + pc->arg.i - 1; st.pop(); break;
        case Op::Print: std::cout << st.top().number() << ' '; break;
        default: { Trace t{"loop"}; goto finished; }
        }
    }
finished:
    for (unsigned k = 0; k < std::size(names); k++) std::cout << names[k] << ':' << used[k] << ' ';
    Trace never{"main"};
    std::exit(0);
}
