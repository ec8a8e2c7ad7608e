/* A sweep adds up all the lines of octahedra that have one form and one pace, within a band.
 *
 * The h of that form are laid out in rows of `pace` columns, so that a line goes straight up one
 * column. Each column has a running cell. */
#ifndef OCTDB_GENERATE_SUMS_SOLIDS_LINE_SWEEP_H
#define OCTDB_GENERATE_SUMS_SOLIDS_LINE_SWEEP_H

#include "generate/sums/solids/line.h"
#include "generate/sums/solids/running.h"

/* An event is its line's key, with s above that. Its bucket tells the rest. */
#define EVENT_S_SHIFT 12
_Static_assert(MAX_COUNT_N / 2 < 1 << 2 * EVENT_S_SHIFT, "a pace, and so a key and s, has 12 bits");

struct line_sweep {
    enum form form;
    int32_t pace;
    int32_t first, last; /* the h of its first and its last cell, with the parity of the form */
};

/* Where r = 0 of a line would lie. The row may be negative, and each r is that many rows up. */
struct sweep_place {
    int32_t row, column;
};

/* Floating point proposes the row, from a quotient that is below 2^13 in size and is off by less
 * than 2^-8. So it is right, or one too large. */
INLINE struct sweep_place sweep_place(struct line_sweep sweep, struct line line)
{
    const int32_t offset = (line_base(sweep.form, line) - sweep.first) / 2, bias = 1 << 13;
    const int32_t row =
        (int32_t)((float)offset * (1 / (float)sweep.pace) + ((float)bias + 0.5F)) - bias;
    const int32_t column = offset - row * sweep.pace, over = -(int32_t)(column < 0);
    return (struct sweep_place){row + over, column + (sweep.pace & over)};
}

/* Finds the lines that meet the sweep, cuts them into pieces at their takeovers, and puts their
 * events into the buckets. False if memory ran out. */
bool line_events_find(const struct line_sweep *sweep, enum tally_path path, struct events *events);

/* Adds the events' lines to the tally, and empties the buckets. `cells` has room for a row. */
void line_sweep_run(const struct line_sweep *sweep, struct events *events,
                    struct running_cell *cells, struct tally *tally);

#endif
