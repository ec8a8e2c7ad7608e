/* Adds up the copies of many classes, in the grids of every size at once.
 *
 * A histogram H stands for the sequence whose term n is the sum of H[c] * P(n - c). So it holds the
 * fourth differences of the counts, and a class changes only a few of them. "Whole sequences" in
 * docs/grids.md has the proof, and "Ranges" the size of each product. */
#ifndef OCTDB_GEOMETRY_HISTOGRAM_H
#define OCTDB_GEOMETRY_HISTOGRAM_H

#include "geometry/box_sum.h"
#include "geometry/grid.h"

/* An empty one for the sizes from 0 to the grid's, for free(); NULL without memory. */
int128 *histogram_new(const struct grid *grid);

/* Adds a class, in a grid that is no box. False if its figure is too large for the grid wherever it
 * is put, on the lattice or off it. Then so is any figure around it. */
bool histogram_add(int128 *histogram, const struct grid *grid, const struct specimen *specimen);

/* In the cubic grid, adds the box sums of one m, with all their dilations. */
void histogram_add_sums(int128 *histogram, const struct grid *grid, int64_t m,
                        const struct box_sum *sum);

/* Replaces it by the counts that it stands for. */
void histogram_to_counts(int128 *histogram, const struct grid *grid);

#endif
