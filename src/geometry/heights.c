#include "geometry/heights.h"

static int64_t sum(const int64_t values[GAPS])
{
    return values[0] + values[1] + values[2] + values[3];
}

/* The dot product with normal i of (1, 1, 1), (1, -1, -1), (-1, 1, -1) and (-1, -1, 1). */
static int64_t height(struct point vector, int i)
{
    const int64_t first = vector.at[0] + vector.at[1] + vector.at[2];
    return i == 0 ? first : 2 * vector.at[i - 1] - first;
}

static struct point vector_with_heights(const int64_t y[GAPS])
{
    return (struct point){{(y[0] + y[1]) / 2, (y[0] + y[2]) / 2, (y[0] + y[3]) / 2}};
}

struct heights heights_of(const struct figure *multiples, const struct span *span)
{
    struct heights heights;
    int64_t any_odd = 0, all_odd = 1;
#pragma GCC unroll 4
    for (int i = 0; i < GAPS; i++) {
        const struct point *rows = span->rows;
        const int64_t step[3] = {height(rows[0], i), height(rows[1], i), height(rows[2], i)};
        heights.lo[i] = INT64_MAX;
        heights.hi[i] = INT64_MIN;
        for (int vertex = 0; vertex < multiples->count; vertex++) {
            const int64_t *at = multiples->points[vertex].at;
            const int64_t y = at[0] * step[0] + at[1] * step[1] + at[2] * step[2];
            heights.lo[i] = integer_min(heights.lo[i], y);
            heights.hi[i] = integer_max(heights.hi[i], y);
            any_odd |= y & 1;
            all_odd &= y;
        }
    }
    const bool one_parity = any_odd == all_odd;
    heights.e = one_parity ? sum(heights.hi) / 2 : NO_SIZE;
    heights.negative_e = one_parity ? -sum(heights.lo) / 2 : NO_SIZE;
    return heights;
}

/* Only the total limits a gap. */
struct places heights_tetrahedral_places(const struct heights *heights, int64_t n)
{
    const int64_t total = n - heights->e, *hi = heights->hi;
    const int64_t top[GAPS] = {2 * n - hi[0], -hi[1], -hi[2], -hi[3]};
    return (struct places){{total, total, total, total}, total, vector_with_heights(top)};
}

struct places heights_octahedral_places(const struct heights *heights, int64_t n, int parity)
{
    int64_t top[GAPS], most[GAPS];
#pragma GCC unroll 4
    for (int i = 0; i < GAPS; i++) {
        const int64_t hi = heights->hi[i] + ((heights->hi[i] + parity) & 1);
        top[i] = n - hi;
        most[i] = n - (hi - heights->lo[i] + 1) / 2;
    }
    const int64_t total = sum(top) / 2;
    return (struct places){{most[0], most[1], most[2], most[3]}, total, vector_with_heights(top)};
}

/* The set has a place if each M_i >= 0, and S is from 0 to their sum. With each step of n, each M_i
 * grows by 1, and S moves 2 further from both of those ends. */
int64_t heights_shortfall(const struct places *places)
{
    const int64_t outside = integer_max(-places->total, places->total - sum(places->most));
    int64_t steps = (outside + 1) / 2;
    for (int i = 0; i < GAPS; i++)
        steps = integer_max(steps, -places->most[i]);
    return steps;
}
