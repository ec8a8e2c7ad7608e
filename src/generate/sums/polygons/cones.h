/* The cones of the dense planes, those with a small d.
 *
 * A cone is an angle of multipliers (i, j) on which m, Y and Z are linear. A plane's cones cover
 * the multipliers within 45 degrees of (1, 0) for squares, and within 30 for triangles, which give
 * each polygon once. On all of them m grows with i, by a step that is called the stride. */
#ifndef OCTDB_GENERATE_SUMS_POLYGONS_CONES_H
#define OCTDB_GENERATE_SUMS_POLYGONS_CONES_H

#include "generate/sums/polygons/planes.h"

/* The largest d for which 16 bits hold all of a cone: its numbers are at most 2 * sqrt(2) * d. */
#define MAX_CONE_D 11000

/* A multiplier, or the coefficients of a linear function of multipliers. */
struct pair {
    int16_t i, j;
};

struct cone {
    struct pair from, to; /* counterclockwise; the ray through `from` is inside, and `to` not */
    struct pair m, y, z;
    uint16_t weight;
};

struct cones {
    int32_t strides; /* above every stride */
    struct cone_list {
        struct cone *cones;
        size_t count, capacity;
    } * by_stride;
};

INLINE int32_t pair_dot(struct pair function, struct pair multiplier)
{
    return function.i * multiplier.i + function.j * multiplier.j;
}

/* Lists the cones of all planes with d <= last_d <= MAX_CONE_D, or some of them after
 * stop_request(). False if memory ran out; cones_clear() is due either way. */
bool cones_init(struct cones *cones, enum lattice lattice, int32_t last_d);
void cones_clear(struct cones *cones);

#endif
