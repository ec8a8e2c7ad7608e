/* The side of a box is the largest of a few rivals. Along a line or a ray each rival is a
 * polynomial of degree 2 or less, so the side changes from one to another only at a few takeovers.
 * All functions are free of branches, so that loops over them become vector code. */
#ifndef OCTDB_GENERATE_SUMS_SOLIDS_RIVALS_H
#define OCTDB_GENERATE_SUMS_SOLIDS_RIVALS_H

#include "generate/sums/tuple.h"

/* A rival at some place: its value there, and its first and second differences. Neither difference
 * is negative. */
struct rival {
    int32_t value, step, bend;
};

/* The two or three rivals of a side. Each has at least the step and the bend of the one before, so
 * it stays ahead once it has caught up. */
struct rivals {
    bool three;
    struct rival slow, middle, fast;
};

INLINE struct rivals two_rivals(struct rival slow, struct rival fast)
{
    return (struct rivals){false, slow, slow, fast};
}

INLINE struct rivals three_rivals(struct rival slow, struct rival middle, struct rival fast)
{
    return (struct rivals){true, slow, middle, fast};
}

/* The value that a rival had `back` steps ago, which is 0 or 1. */
INLINE int32_t rival_value(struct rival rival, int32_t back)
{
    return rival.value - back * (rival.step - rival.bend);
}

/* The one that was ahead then, as it is now. A tie goes to the faster one. */
INLINE struct rival rival_ahead(struct rival slow, struct rival fast, int32_t back)
{
    const int32_t caught_up = /* all ones, or zero */
        -(int32_t)(rival_value(fast, back) >= rival_value(slow, back));
    return (struct rival){back == 0 ? larger(slow.value, fast.value)
                                    : (fast.value & caught_up) | (slow.value & ~caught_up),
                          larger(slow.step, fast.step & caught_up),
                          slow.bend + ((fast.bend - slow.bend) & caught_up)};
}

INLINE struct rival rivals_winner(struct rivals side, int32_t back)
{
    return rival_ahead(side.three ? rival_ahead(side.slow, side.middle, back) : side.slow,
                       side.fast, back);
}

/* More steps than any line or ray takes within the limit. */
#define NEVER (1 << 20)

/* The least number of steps after which `fast` has caught up, or NEVER or more if there are that
 * many. Floating point only proposes a root, which below NEVER is off by less than a half. The last
 * line makes it exact. */
INLINE int32_t rival_catch_up(struct rival slow, struct rival fast)
{
    /* After n steps it has gained slope * n + bend / 2 * n^2. */
    const int32_t gap = larger(slow.value - fast.value, 0), bend = fast.bend - slow.bend;
    const int32_t slope = fast.step - slow.step - bend / 2;
    const float root =
        bend == 0 ? (float)gap / (float)larger(slope, 1)
                  : (__builtin_sqrtf((float)(slope * slope + 2 * bend * gap)) - (float)slope) /
                        (float)bend;
    const int32_t n = (int32_t)(root + 0.5F); /* NOLINT: the root is not negative */
    const int32_t keeps_behind = -(int32_t)((bend == 0) & (slope == 0) & (gap > 0));
    return (n + (n * (slope + bend / 2 * n) < gap)) | (NEVER & keeps_behind);
}

/* The steps until the fast rival wins, and until the middle one does. Either is 0 if that is no
 * takeover to come. */
struct takeovers {
    int32_t middle, fast;
};

INLINE struct takeovers rivals_takeovers(struct rivals side)
{
    if (!side.three)
        return (struct takeovers){0, rival_catch_up(side.slow, side.fast)};
    const int32_t middle = rival_catch_up(side.slow, side.middle);
    const int32_t fast =
        larger(rival_catch_up(side.slow, side.fast), rival_catch_up(side.middle, side.fast));
    return (struct takeovers){middle < fast ? middle : 0, fast};
}

#endif
