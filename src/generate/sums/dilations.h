/* The kernel takes few gcds, so its sums include some dilations of the irreducible figures. These
 * are subtracted here, band by band. */
#ifndef OCTDB_GENERATE_SUMS_DILATIONS_H
#define OCTDB_GENERATE_SUMS_DILATIONS_H

#include "geometry/box_sum.h"
#include "support/error.h"

enum dilation_kind {
    BY_ODD_SQUARES, /* from the tuples with a gcd above 1 */
    BY_ANY_FACTOR   /* from the multipliers with a gcd above 1 */
};

struct dilation_sources {
    enum dilation_kind kind;
    int32_t last_source;         /* the largest m that has a dilation within the job */
    struct box_sum *irreducible; /* by m up to that */
};

/* For a job up to m = last. False if memory ran out; dilations_clear() is due either way. */
bool dilations_init(struct dilation_sources *dilations, enum dilation_kind kind, int32_t last);
void dilations_clear(struct dilation_sources *dilations);

/* Leaves only the irreducible figures in sums[m - first], for m from first to last. Every smaller m
 * up to last_source must have passed through here before. */
bool dilations_remove(struct dilation_sources *dilations, int32_t first, int32_t last,
                      struct box_sum *sums, struct error *error);

#endif
