#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <ctype.h>
#include <math.h>
#include <stdbool.h>
typedef struct {
    char name[20];
    int y, m, d;
    float kg;
} Person;
int cmp(const void* a, const void* b) { return strcmp(((const Person*)a)->name, ((const Person*)b)->name); }
int main(void) {
    int n;
    if (scanf("%d", &n) != 1) return 1;
    Person* p = (Person*)malloc(n * sizeof(Person));
    memset(p, 0, n * sizeof *p);
    for (int i = 0; i < n; i++) scanf("%19s %4d-%2d-%2d %f", p[i].name, &p[i].y, &p[i].m, &p[i].d, &p[i].kg);
    qsort(p, n, sizeof(Person), cmp);
    for (int i = 0; i < n; i++) {
        char buf[40];
        int len = snprintf(buf, sizeof buf, "%s/%02d.%02d", p[i].name, p[i].d, p[i].m);
        for (char* c = buf; *c; c++)
            if (isalpha(*c)) {
                char base = isupper(*c) ? 'A' : 'a';
                *c = base + (*c - base + 13) % 26;
            }
        fprintf(stdout, "%-16s %2d %6.1f %g %5s|%#o %+d\n", buf, len, p[i].kg, sqrtf(p[i].kg), p[i].y % 4 ? "" : "leap",
                p[i].m, p[i].y - 2000);
    }
    char line[80], *end;
    getchar();
    fgets(line, 80, stdin);
    char* copy = strdup(line);
    long total = 0;
    for (char* s = copy;; s = end) {
        long v = strtol(s, &end, 0);
        if (s == end) break;
        total += v;
    }
    printf("%ld %s", total, (char*)memchr(line, 'x', strlen(line)));
    free(copy);
    free(p);
    return 0;
}
