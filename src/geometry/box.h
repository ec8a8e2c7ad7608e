/* The smallest box, with sides along the axes, around a figure. */
#ifndef OCTDB_GEOMETRY_BOX_H
#define OCTDB_GEOMETRY_BOX_H

#include "geometry/point.h"

struct box {
    int64_t x, y, z; /* descending; x is the side m of the minimal cube */
};

/* The box with these three sides, in any order. */
static inline struct box box_from_sides(struct point sides)
{
    integer_sort3(sides.at);
    return (struct box){sides.at[2], sides.at[1], sides.at[0]};
}

/* The ways to lay the box along the axes: the 1, 3 or 6 of Theorem 2.1. */
static inline int32_t box_arrangements(struct box box)
{
    return box.x == box.z ? 1 : box.x == box.y || box.y == box.z ? 3 : 6;
}

/* The copies in {0..x} x {0..y} x {0..z} of a figure with omega images in this box, for sides up to
 * MAX_FIGURE_GRID. In a cube of side k, that is N(O, k) of Theorem 2.1.
 *
 * Each arrangement of the box is met equally often among the six orders of the axes. Their places
 * add up to at most 6 * (10^12 + 1)^3, and the result is at most 48 * (10^12 + 1)^3 < 2^126. */
static inline int128 box_copies(struct box box, int32_t omega, struct point sides)
{
    int128 places = 0;
    for (int i = 0; i < 3; i++)
        for (int turn = 1; turn < 3; turn++)
            places += (int128)integer_max(0, sides.at[i] + 1 - box.x) *
                      integer_max(0, sides.at[(i + turn) % 3] + 1 - box.y) *
                      integer_max(0, sides.at[(i + 2 * turn) % 3] + 1 - box.z);
    return places / (6 / box_arrangements(box)) * omega;
}

/* The squares in {0..x} x {0..y}, for x >= y. Each lies in an upright square of some side k, which
 * has k of them. For sides below 2^20, a term is below 2^60. */
static inline int128 box_flat_squares(struct box box)
{
    int128 squares = 0;
    for (int64_t k = 1; k <= box.y; k++)
        squares += (int128)(k * (box.x + 1 - k) * (box.y + 1 - k));
    return squares;
}

#endif
