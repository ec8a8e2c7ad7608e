/* Where a figure can lie in the two slanted grids, the tetrahedral and the octahedral one. The
 * words and letters are those of docs/grids.md. Coordinates are at most 2^32 in size. */
#ifndef OCTDB_GEOMETRY_HEIGHTS_H
#define OCTDB_GEOMETRY_HEIGHTS_H

#include "geometry/frame.h"

#define GAPS 4
#define PARITIES 2

/* The least size of a figure that no grid holds. */
#define NO_SIZE (INT64_C(1) << 62)

struct heights {
    int64_t lo[GAPS], hi[GAPS];
    bool one_parity; /* whether they are all even or all odd */
};

/* A set of places, which may be empty: one for each way to write `total` as an ordered sum of four
 * gaps, of which gap i is from 0 to most[i]. These are S and the M_i. */
struct places {
    int64_t most[GAPS], total;
    struct point origin; /* the translation from which the gaps are measured */
};

/* Of the vertices that are these multiples of a span's rows. */
struct heights heights_of(const struct figure *multiples, const struct span *span);

/* The least size of a tetrahedral grid with a place for the figure, and for its negative: e and e'.
 */
int64_t heights_e(const struct heights *heights);
int64_t heights_negative_e(const struct heights *heights);

struct places heights_tetrahedral_places(const struct heights *heights, int64_t n);

/* Those whose heights have the parity of n + `parity`. */
struct places heights_octahedral_places(const struct heights *heights, int64_t n, int parity);

/* The least n at which that set is not empty, from the set at n = 0. */
int64_t heights_octahedral_size(const struct places *at_zero);

#endif
