/* The box sums of the dense planes: those with a small d, which hold many polygons each. */
#ifndef OCTDB_GENERATE_SUMS_POLYGONS_DENSE_H
#define OCTDB_GENERATE_SUMS_POLYGONS_DENSE_H

#include "generate/sums/bands.h"
#include "generate/sums/polygons/cones.h"

/* What all threads share. */
struct dense_plan {
    struct cones cones;
    int32_t widest_window;
    uint64_t most_load; /* of one sweep */
};

/* Prepares for the planes with d <= last_d <= MAX_CONE_D, and m <= last_m <= MAX_POLYGON_N.
 * `sweep_load` is that of the job. False if memory ran out; dense_clear() is due either way. */
bool dense_init(struct dense_plan *plan, enum lattice lattice, int32_t last_d, int32_t last_m,
                uint32_t sweep_load);
void dense_clear(struct dense_plan *plan);

/* It adds the polygons of all multipliers, whatever their gcd. */
struct sum_method dense_method(const struct dense_plan *plan, double share);

#endif
