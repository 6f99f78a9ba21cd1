#include <cstdlib>

struct Reading {
    double level;
};

static int byLevel(const void* p, const void* q) {
    const Reading* x = (const Reading*)p;
    const Reading* y = (const Reading*)q;
    return x->level > y->level;
}

int main() {
    Reading all[] = {{2.5}, {0.5}, {1.5}};
    std::qsort(all, 3, sizeof(Reading), byLevel);
}
