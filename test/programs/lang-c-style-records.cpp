#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MAXN 8
typedef struct Student { char name[16]; int marks[3]; float mean; } Student;
typedef struct node { int key; struct node *left, *right; } node;
enum { RED, GREEN = 5, BLUE };
struct Flags { unsigned ready : 1; unsigned level : 3; int delta : 4; };
union Payload { int number; double real; char text[8]; };

static int byMean(const void* a, const void* b) {
    const Student *x = (const Student*)a, *y = (const Student*)b;
    return (x->mean < y->mean) - (x->mean > y->mean);
}
node* insert(node* t, int key) {
    if (!t) { t = (node*)malloc(sizeof(node)); t->key = key; t->left = t->right = NULL; }
    else if (key < t->key) t->left = insert(t->left, key);
    else t->right = insert(t->right, key);
    return t;
}
void walk(node* t, void (*visit)(int)) { if (t) { walk(t->left, visit); visit(t->key); walk(t->right, visit); free(t); } }
void show(int k) { static int calls; printf("%d:%d ", ++calls, k); }
int total(int rows[][3], int n) { int s = 0; for (int (*r)[3] = rows; r < rows + n; r++) for (int* p = *r; p != *r + 3;) s += *p++; return s; }

int main(void) {
    Student s[] = {{"Ada", {90, 85, 77}}, {"Bob", 60, 70}, {"Cy", {100, 99, 98}, 0}};
    int n = sizeof(s) / sizeof(s[0]);
    for (int i = 0; i < n; i++) s[i].mean = (s[i].marks[0] + s[i].marks[1] + s[i].marks[2]) / 3.0f;
    qsort(s, n, sizeof *s, byMean);
    for (Student* p = s; p - s < n; ++p) printf("%-5s%7.3f %zu\n", p->name, p->mean, strlen(p->name));
    node* root = NULL;
    int keys[MAXN] = {4, 2, 7, 1};
    for (int i = 0; i < 5; i++) root = insert(root, keys[i]);
    walk(root, &show);
    int grid[2][3] = {1, 2, 3, 4, 5, 6};
    struct Flags f = {1, 7, 7};
    f.level++; f.delta += 2;
    union Payload u;
    u.number = 7; u.real = 2.5;
    printf("\n%d %d %u %d %g %zu\n", total(grid, 2), BLUE, f.level, f.delta, u.real, sizeof(Student));
    for (int i = 0; i < 2; i++) for (int j = 0; j < 3; j++) if (grid[i][j] == 5) { printf("at %d %d\n", i, j); goto done; }
    puts("absent");
done:
    int k = 0;
again:
    if (++k < 3) goto again;
    unsigned char c = 250; c += 10; short h = 32767; h++;
    printf("%d %d %d %u %d %d\n", k, c, h, -1 + 0u, -7 / 2, -7 % 2);
    return 0;
}
