#include <set>

struct Digest {
    unsigned char bytes[8];
};

bool operator<(const Digest& a, const Digest& b) {
    for (int i = 0; i < 8; ++i) {
        if (a.bytes[i] != b.bytes[i]) return a.bytes[i] < b.bytes[i];
    }
    return false;
}

int main() {
    std::set<Digest> known{Digest{{1, 2}}, Digest{{2, 1}}};
}
