/* A strip is the rays that have one kappa, and a delta in a short interval, within one band.
 *
 * Write delta = kappa * (base + 2 * column + residue) + rest, where the residue is 0 or 1 and the
 * rest is below kappa. Since kappa divides t^2 + delta,
 *
 *     m = ceil(t^2 / kappa) + base + 2 * column + residue.
 *
 * So for one t and one residue, the columns are every other m, as they lie in a tally. A ray keeps
 * its residue, and its t steps by 2. A strip therefore falls into four sweeps, one for each residue
 * and each parity of t. Their rows are the values of t. */
#ifndef OCTDB_GENERATE_SUMS_SOLIDS_RAY_SWEEP_H
#define OCTDB_GENERATE_SUMS_SOLIDS_RAY_SWEEP_H

#include "generate/sums/bands.h"
#include "generate/sums/solids/ray.h"
#include "generate/sums/solids/running.h"

/* The most columns of a strip: their running cells should stay in the second cache. */
#define MAX_COLUMNS 4096

/* No t is larger, since delta >= -kappa * m / 2 and a strip reaches little further. */
#define MAX_T 7800
_Static_assert(4 * (MAX_COUNT_N + MAX_COUNT_N / 2 + 2 * MAX_COLUMNS) < MAX_T * MAX_T,
               "for kappa = 4");

struct strip {
    enum shape shape;
    int32_t kappa, base, columns;
    int32_t first_t, last_t; /* the rows that meet the band */
};

struct strip strip_in_band(enum shape shape, int32_t kappa, int32_t base, int32_t columns,
                           struct band band);

/* The bucket of a row. */
#define STRIP_BUCKETS (2 * MAX_T + 2)
INLINE int32_t strip_bucket(int32_t t, int32_t residue)
{
    return 2 * t + residue;
}

/* An event is two words. One has q, r and the lead, and the other s and the column. */
#define RAY_BITS 12
_Static_assert(MAX_T / 2 < 1 << RAY_BITS, "p > 2 * q, so q and r fit");
_Static_assert(MAX_COLUMNS <= 1 << RAY_BITS, "and so does a column");

struct ray_event {
    struct ray ray;
    int32_t lead, column;
};

INLINE void ray_event_pack(struct ray_event event, uint32_t *first, uint32_t *second)
{
    *first = (uint32_t)((event.lead << RAY_BITS | event.ray.q) << RAY_BITS | event.ray.r);
    *second = (uint32_t)((event.ray.s + event.ray.r) << RAY_BITS | event.column);
}

INLINE struct ray_event ray_event_unpack(uint32_t first, uint32_t second)
{
    const uint32_t mask = (1U << RAY_BITS) - 1;
    const int32_t q = (int32_t)(first >> RAY_BITS & mask), r = (int32_t)(first & mask);
    return (struct ray_event){{q, r, (int32_t)(second >> RAY_BITS) - r},
                              (int32_t)(first >> 2 * RAY_BITS),
                              (int32_t)(second & mask)};
}

/* Finds the strip's rays, and puts their events into the buckets. False if memory ran out. */
bool ray_events_find(const struct strip *strip, enum tally_path path, struct events *events);

/* Adds the events' rays to the tally, and empties the buckets. `cells` has room for a row. */
void ray_sweep_run(const struct strip *strip, struct events *events, struct running_cell *cells,
                   struct tally *tally);

#endif
