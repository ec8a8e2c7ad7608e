/* A sweep adds up all the lines of octahedra that have one form and one pace, within a band.
 *
 * The h of that form are laid out in rows of `pace` columns, so that a line goes straight up one
 * column. Each column has a running cell, with the sums over its open pieces and their differences.
 * Row by row, the events change the running cells, these are added to the tally, and they step on
 * by their differences. */
#ifndef OCTDB_GENERATE_SUMS_SOLIDS_LINE_SWEEP_H
#define OCTDB_GENERATE_SUMS_SOLIDS_LINE_SWEEP_H

#include "generate/sums/solids/events.h"
#include "generate/sums/solids/line.h"

/* No more tuples than this share their pace and an h <= MAX_COUNT_N / 2. tests/oracles/crowd.c
 * counts them all. */
#define MAX_CROWD 3070

struct sweep {
    enum form form;
    int32_t pace;
    int32_t first, last; /* the h of its first and its last cell, with the parity of the form */
};

/* Orders 0, 1 and 2 are a tally's cell and its first and second differences. The product has two
 * more: order 3 holds the fourth in word 0, and the third in word 1. All is modulo 2^64. */
#define ORDERS 4
struct running_cell {
    _Alignas(64) tally_cell orders[ORDERS];
};

/* Where r = 0 of a line would lie. The row may be negative, and each r is that many rows up. */
struct sweep_place {
    int32_t row, column;
};

/* Floating point proposes the row, from a quotient that is below 2^13 in size and is off by less
 * than 2^-8. So it is right, or one too large. */
INLINE struct sweep_place sweep_place(struct sweep sweep, struct line line)
{
    const int32_t offset = (line_base(sweep.form, line) - sweep.first) / 2, bias = 1 << 13;
    const int32_t row =
        (int32_t)((float)offset * (1 / (float)sweep.pace) + ((float)bias + 0.5F)) - bias;
    const int32_t column = offset - row * sweep.pace, over = -(int32_t)(column < 0);
    return (struct sweep_place){row + over, column + (sweep.pace & over)};
}

/* Adds the events' lines to the tally, and empties the buckets. `cells` has room for a row. */
void sweep_run(const struct sweep *sweep, struct events *events, struct running_cell *cells,
               struct tally *tally);

#endif
