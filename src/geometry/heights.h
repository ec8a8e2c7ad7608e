/* Where a figure can lie in the two slanted grids, the tetrahedral and the octahedral one. The
 * words and letters are those of docs/grids.md. Coordinates are at most 2^32 in size. */
#ifndef OCTDB_GEOMETRY_HEIGHTS_H
#define OCTDB_GEOMETRY_HEIGHTS_H

#include "geometry/frame.h"

#define GAPS 4
#define PARITIES 2

/* The least size of a figure that no grid holds. */
#define NO_SIZE (INT64_C(1) << 60)

struct heights {
    int64_t lo[GAPS], hi[GAPS];
    int64_t e, negative_e; /* e and e', or NO_SIZE if the heights are not all of one parity */
};

/* A set of places, which may be empty: one for each way to write `total` as an ordered sum of four
 * gaps, of which gap i is from 0 to most[i]. These are S and the M_i. */
struct places {
    int64_t most[GAPS], total;
    struct point origin; /* the translation from which the gaps are measured */
};

/* Of the vertices that are these multiples of a span's rows. */
struct heights heights_of(const struct figure *multiples, const struct span *span);

struct places heights_tetrahedral_places(const struct heights *heights, int64_t n);

/* Those whose heights have the parity of n + `parity`. */
struct places heights_octahedral_places(const struct heights *heights, int64_t n, int parity);

/* It is positive exactly when the set is empty. In the octahedral grid, it is by how much n must
 * grow for the set to have a place. */
int64_t heights_shortfall(const struct places *places);

#endif
