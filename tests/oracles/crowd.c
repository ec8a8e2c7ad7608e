/* Counts, for every pace and every m up to the limit, the sorted tuples of odd norm that have both.
 * Fails if there are ever more than MAX_CROWD, on which the ranges of
 * src/generate/sums/solids/line_sweep.c rest. It takes about ten seconds. */
#include <stdio.h>
#include <string.h>

#include "generate/sums/solids/line_sweep.h"

#define LAST_H (MAX_COUNT_N / 2)

/* Marks the tuples (u + r, q, r, s) for all r, as differences along their stride. */
static void mark_line(int32_t *table, int32_t u, int32_t q, int32_t s)
{
    const int32_t ends[2] = {larger(s, q - u), q + 1};
    for (int i = 0; i < 2; i++) {
        const int32_t r = ends[i], p = u + r;
        const int32_t h = larger(p * p + q * q - r * r - s * s, 2 * (p * q + r * s));
        if (h <= LAST_H)
            table[h] += i == 0 ? 1 : -1;
    }
}

int main(void)
{
    static int32_t table[LAST_H + 1];
    int32_t most = 0;
    for (int32_t pace = 1; pace * pace <= LAST_H; pace++) {
        memset(table, 0, sizeof table);
        for (int32_t s = 0; 2 * s <= pace; s++) {
            for (int32_t q = s + (pace + 1) % 2; q + s < pace; q += 2)
                mark_line(table, pace, q, s);
            for (int32_t u = (pace + 1) % 2; u < pace; u += 2)
                mark_line(table, u, pace - s, s);
        }
        for (int32_t h = 2 * pace; h <= LAST_H; h++) {
            table[h] += table[h - 2 * pace];
            most = larger(most, table[h]);
        }
    }
    return printf("at most %d tuples share a pace and an m\n", most) < 0 || most > MAX_CROWD;
}
