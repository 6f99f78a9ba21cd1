#include <bits/stdc++.h>
using namespace std;

#define all(x) (x).begin(), (x).end()
struct Student {
  char name[20];
  float marks;
};
int compareMarks(const void* p, const void* q) {
  float d = ((Student*)q)->marks - ((Student*)p)->marks;
  return (d > 0) - (d < 0);
}
int compareText(const void* p, const void* q) { return strcmp(*(const char* const*)p, *(const char* const*)q); }

int main() {
  Student s[4] = {{"Raj", 71.5}, {"Mei", 88}, {"Tom", 64.25}, {"Ivy", 88}};
  qsort(s, 4, sizeof(Student), compareMarks);
  map<float, list<string>, greater<float> > ranks;
  for (int i = 0; i < 4; i++) ranks[s[i].marks].push_back(s[i].name);
  int rank = 1;
  for (auto itr = ranks.begin(); itr != ranks.end(); itr++, rank++) cout << rank << ". " << itr->first << ' ' << itr->second.front() << endl;
  const char* names[] = {"pear", "apple", "fig"};
  qsort(names, 3, sizeof(char*), compareText);
  char rows[3][8] = {"pear", "apple", "fig"};
  qsort(rows, 3, sizeof rows[0], (int (*)(const void*, const void*))strcmp);
  cout << names[0] << rows[2] << endl;
  int* heap = (int*)malloc(5 * sizeof(int));
  for (int i = 0; i < 5; i++) heap[i] = 7 * i % 5;
  qsort((void*)heap, 5, sizeof(int), [](const void* a, const void* b) { return *(int*)b - *(int*)a; });
  vector<int> v(heap, heap + 5);
  free(heap);
  cout << *min_element(all(v)) << v[0] << __gcd(12, 18) << __lg(40) << endl;
}
