/* The polygons of the sparse planes: those with a large d, which hold few polygons each. They are
 * measured one by one, a tile of planes at a time. */
#ifndef OCTDB_GENERATE_SUMS_POLYGONS_SPARSE_H
#define OCTDB_GENERATE_SUMS_POLYGONS_SPARSE_H

#include "generate/sums/bands.h"
#include "generate/sums/polygons/sieve.h"

/* What all threads share. */
struct sparse_plan {
    enum lattice lattice;

    struct multiplier *multipliers; /* those with gcd 1, ascending by norm */
    size_t multiplier_count;

    struct sieve sieve;
    struct tile_offsets offsets[MAX_ASPECTS]; /* as each aspect shows them; the first is plain */

    /* The weights of a tile's tuples, 0 for those that are not sorted: by tile_walls(), and by
     * tuple. */
    uint32_t weights[16][BLOCK];
};

/* Prepares for the planes with d >= first_d > 1, and m <= last_m <= MAX_POLYGON_N. Memory grows
 * like (last_m / first_d)^2, and that ratio must stay below 30000. False if memory ran out;
 * sparse_clear() is due either way. */
bool sparse_init(struct sparse_plan *plan, enum lattice lattice, int32_t first_d, int32_t last_m);
void sparse_clear(struct sparse_plan *plan);

/* It adds the irreducible polygons only. */
struct sum_method sparse_method(const struct sparse_plan *plan, double share);

#endif
