/* Triangles, squares and hexagons. Each band takes the dense planes, and then the sparse ones. */
#include "generate/sums/polygons/dense.h"
#include "generate/sums/polygons/sparse.h"

#define DENSE_RATIO 320
#define DENSE_SHARE 0.2 /* of the time */

/* Where a plane costs about as much by either method. Any value from 1 on gives the same sums. */
static int32_t last_dense_d(int32_t last_m)
{
    return last_m / DENSE_RATIO + (int32_t)integer_sqrt((uint64_t)last_m) + 1;
}

_Static_assert(MAX_POLYGON_N / DENSE_RATIO < MAX_CONE_D / 2 &&
                   MAX_POLYGON_N < MAX_CONE_D / 2 * (MAX_CONE_D / 2),
               "every dense plane has cones");

/* Six triangles make a hexagon, which has twice their box. */
bool polygons_generate(const struct sum_job *job, struct error *error)
{
    const enum lattice lattice = job->shape == SHAPE_SQUARE ? SQUARE_LATTICE : TRIANGULAR_LATTICE;
    const int32_t unit = job->shape == SHAPE_HEXAGON ? 2 : 1;
    const int32_t last_m = (job->last + unit - 1) / unit, last_d = last_dense_d(last_m);
    struct dense_plan dense;
    struct sparse_plan sparse;
    bool ok = dense_init(&dense, lattice, last_d, last_m, job->sweep_load);
    ok = sparse_init(&sparse, lattice, last_d + 1, last_m) && ok;
    const struct sum_scheme scheme = {
        .unit = unit,
        .repeats = 2,
        .method_count = 2,
        .methods = {dense_method(&dense, DENSE_SHARE), sparse_method(&sparse, 1 - DENSE_SHARE)},
        .dilations = BY_ANY_FACTOR,
        .widest = MAX_POLYGON_N,
        .exponent = 2,
        .brief = 120000,
    };
    ok = ok ? bands_run(job, &scheme, error) : FAIL_MEMORY(error);
    sparse_clear(&sparse);
    dense_clear(&dense);
    return ok;
}
