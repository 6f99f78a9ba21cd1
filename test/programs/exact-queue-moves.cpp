#include <bits/stdc++.h>
using namespace std;

struct Job {
  int priority;
  Job(int p) : priority(p) {}
  Job(const Job& o) : priority(o.priority) { copies++; }
  Job(Job&& o) noexcept : priority(o.priority) { moves++; }
  Job& operator=(const Job& o) { priority = o.priority; copies++; return *this; }
  Job& operator=(Job&& o) noexcept { priority = o.priority; moves++; return *this; }
  static inline int copies = 0, moves = 0;
};
bool operator<(const Job& a, const Job& b) { return a.priority < b.priority; }
void report(const char* what) {
  printf("%s: %d copies, %d moves\n", what, Job::copies, Job::moves);
  Job::copies = Job::moves = 0;
}
struct OpenQueue : priority_queue<Job> {
  void dump() const {
    for (const Job& j : c) printf("%d ", j.priority);
    puts("");
  }
};

int main() {
  OpenQueue q;
  for (int p : {4, 9, 1, 7, 7, 3, 12, 5}) q.push(Job(p));
  q.dump();
  report("push");
  q.emplace(8);
  report("emplace");
  q.pop();
  q.pop();
  q.dump();
  report("pop");
  vector<Job> jobs;
  jobs.reserve(40);
  for (int i = 0; i < 40; i++) jobs.emplace_back(i * 37 % 23);
  vector<Job> again = jobs, third = jobs;
  report("copy");
  sort(jobs.begin(), jobs.end());
  report("sort");
  stable_sort(again.begin(), again.end());
  report("stable_sort");
  nth_element(third.begin(), third.begin() + 11, third.end());
  report("nth_element");
  reverse(third.begin(), third.end());
  report("reverse");
  rotate(third.begin(), third.begin() + 15, third.end());
  report("rotate");
  stable_partition(third.begin(), third.end(), [](const Job& j) { return j.priority % 2; });
  report("stable_partition");
  third.erase(remove_if(third.begin(), third.end(), [](const Job& j) { return j.priority < 5; }), third.end());
  report("remove_if");
}
