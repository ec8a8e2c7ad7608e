/* Counts the figures in a grid. The box sums serve the cubic grid as far as they reach, and a walk
 * over the classes serves every other count. */
#ifndef OCTDB_QUERY_COUNT_H
#define OCTDB_QUERY_COUNT_H

#include "geometry/box_sum.h"
#include "query/walk.h"

/* What is to be counted: the total over a set of shapes. Only the cubic grid without bounds on the
 * side takes more than one. */
struct counting {
    unsigned shapes;
    struct selection selection;    /* for any of those shapes */
    const struct watcher *watcher; /* or NULL */
};

/* As catalog_require(), for what the counts below need. */
bool count_require(struct catalog *catalog, const struct counting *counting, struct error *error);

/* The last n for which the catalog counts a shape in {0..n}^3, from its sums or its classes. */
int64_t count_reach(struct catalog *catalog, enum shape shape);

/* The count of the selection's shape. From the box sums it is schema/queries/count.sql, for which
 * the connection must have octdb's SQL functions. */
bool count_one(const struct catalog *catalog, const struct counting *counting, int128 *count,
               struct error *error);

/* The counts in the grids of every size up to the selection's, which is no box. That takes
 * O(n log n) steps and 32n bytes from the box sums, and one walk and 64n bytes from the classes.
 * Zero-initialised, it may be cleared. */
struct count_series {
    struct grid grid;
    struct box_sum *pieces; /* by t * m: the sums of all dilations with that minimal cube */
    struct cubic *changes;  /* those of the walk, as grid_add_to_sequence() makes them */
    int64_t included;       /* the sizes below this are in `sum` */
    struct cubic sum;
};

/* Call count_series_clear() even after a failure. */
bool count_series_init(struct count_series *series, const struct catalog *catalog,
                       const struct counting *counting, struct error *error);
void count_series_clear(struct count_series *series);

/* The count for a size up to the grid's. Later calls may not ask for a smaller n. */
int128 count_series_at(struct count_series *series, int64_t n);

#endif
