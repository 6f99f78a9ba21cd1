#include <bits/stdc++.h>
using namespace std;

namespace shop {
struct Box {
  int weight;
  friend bool operator<(Box a, Box b) { return a.weight < b.weight; }
};
int swaps = 0;
void swap(Box& a, Box& b) { ++swaps; std::swap(a.weight, b.weight); }
}

int main() {
  using shop::Box;
  using shop::swaps;
  array<Box, 50> boxes;
  generate(boxes.begin(), boxes.end(), [] { return Box{rand() % 100}; });
  auto again = boxes;
  sort(boxes.begin(), boxes.end());
  cout << swaps << ' ';
  reverse(boxes.begin(), boxes.end());
  cout << swaps << ' ';
  partition(again.begin(), again.end(), [](Box b) { return b.weight < 50; });
  cout << swaps << ' ';
  ranges::nth_element(again, again.begin() + 9, less{}, &Box::weight);
  cout << swaps << ' ' << again[3].weight << ' ';
  prev_permutation(boxes.begin(), boxes.end());
  cout << swaps << ' ';
  shuffle(boxes.begin(), boxes.end(), mt19937(1));
  cout << swaps << ' ' << boxes[0].weight << '\n';
}
