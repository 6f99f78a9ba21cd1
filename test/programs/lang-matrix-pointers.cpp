#include <cstdio>
#include <cstring>
#include <iostream>
#include <algorithm>
using namespace std;
const int R = 3, C = 4;
void fillIn(int (&m)[R][C], int (*f)(int, int)) { for (int i = 0; i < R; i++) for (int j = 0; j < C; j++) *(*(m + i) + j) = f(i, j); }
int product(int a, int b) { return (a + 1) * (b + 2) % 7; }
void swapRows(int m[][C], int a, int b) { int t[C]; memcpy(t, m[a], sizeof t); memcpy(m[a], m[b], sizeof(int) * C); copy(t, t + C, m[b]); }
char* reverseWords(char* s) { char *w = s, *p = s; for (;; p++) if (*p == ' ' || !*p) { reverse(w, p); w = p + 1; if (!*p) break; } reverse(s, p); return s; }
void minMax(const int* first, const int* const last, int* lo, int** hiAt) { for (*lo = *first, *hiAt = const_cast<int*>(first); ++first < last;) { if (*first < *lo) *lo = *first; if (*first > **hiAt) *hiAt = (int*)first; } }
struct Heap { int a[16], n; void push(int x) { int i = ++n; for (; i > 1 && a[i / 2] > x; i /= 2) a[i] = a[i / 2]; a[i] = x; } int pop() { int top = a[1], x = a[n--], i = 1; for (int c; (c = 2 * i) <= n; i = c) { c += c < n && a[c + 1] < a[c]; if (a[c] >= x) break; a[i] = a[c]; } a[i] = x; return top; } };
int offsets[21], *centred = offsets + 10;
int main() {
    int m[R][C];
    fillIn(m, product); swapRows(m, 0, 2); swap(m[0], m[1]);
    Heap h = {};
    for (auto& row : m) { for (int x : row) printf("%2d", x), h.push(x); putchar('\n'); }
    int lo, *hi; minMax(m[1], m[1] + C, &lo, &hi);
    Heap g = h; while (h.n > 8) cout << h.pop();
    char text[32] = "one two three"; const char* const days[] = {"mon", "tue", nullptr};
    cout << ' ' << g.n << ' ' << lo << *hi << hi - m[1] << ' ' << reverseWords(text) << ' ' << text + 6 << ' ' << sizeof text << '\n';
    for (const char* const* d = days; *d; ++d) cout << *d << **d;
    centred[-10] = 4; void* any = &centred[-10];
    int x = 5, y = 9; x ^= y; y ^= x; x ^= y;
    cout << *static_cast<int*>(any) << x << y << *max_element(&m[0][0], &m[2][C]) << &m[2][1] - &m[0][0] << endl;
}
