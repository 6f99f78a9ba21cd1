#include <bits/stdc++.h>

struct P {
    int x;
};

int main() {
    std::map<P, int>* later = nullptr;
    std::priority_queue<std::pair<int, P*>> q;
    std::map<int, P> m;
    std::vector<P> v;
    std::ranges::sort(v, {}, &P::x);
    (void)later;
}
