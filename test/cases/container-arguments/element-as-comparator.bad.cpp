#include <bits/stdc++.h>

struct Job {
    int p;

    bool operator<(const Job& o) const { return p < o.p; }
};

int main() {
    std::priority_queue<Job, std::vector<Job>, Job> q;
    q.push({1});
}
