/* Box sums: all that counting needs to know of the classes with one minimal cube m. */
#ifndef OCTDB_GEOMETRY_BOX_SUM_H
#define OCTDB_GEOMETRY_BOX_SUM_H

#include "geometry/box.h"

/* Sums over boxes m x Y x Z with w orientations each. For m <= MAX_COUNT_N, s0 is near m, s1 near
 * m^2 and s2 near m^3. */
struct box_sum {
    int64_t s0; /* the sum of w */
    int64_t s1; /* the sum of w * (Y + Z) */
    int128 s2;  /* the sum of w * Y * Z */
};

/* Adds one class, with d <= MAX_SIDE_D. */
static inline void box_sum_add(struct box_sum *sum, struct box box, int64_t orientations)
{
    sum->s0 += orientations;
    sum->s1 += orientations * (box.y + box.z);
    sum->s2 += (int128)orientations * box.y * box.z;
}

/* Adds `sign` = 1 or -1 times the dilation of `part` by t. False if s0 or s1 overflows. s2 cannot
 * while they do not, since t^2 * s2 <= (t * m) * (t * s1). */
static inline bool box_sum_add_dilated(struct box_sum *sum, const struct box_sum *part, int64_t t,
                                       int64_t sign)
{
    int64_t s1;
    if (__builtin_mul_overflow(part->s1, sign * t, &s1) ||
        __builtin_add_overflow(sum->s1, s1, &sum->s1) ||
        __builtin_add_overflow(sum->s0, sign * part->s0, &sum->s0))
        return false;
    sum->s2 += part->s2 * (int128)(sign * t * t);
    return true;
}

static inline bool box_sum_is_empty(const struct box_sum *sum)
{
    return sum->s0 == 0 && sum->s2 == 0;
}

static inline bool box_sum_equal(const struct box_sum *a, const struct box_sum *b)
{
    return a->s0 == b->s0 && a->s1 == b->s1 && a->s2 == b->s2;
}

#endif
