/* Counts the figures in a grid. What is stored serves as far as it reaches, and a walk over the
 * classes serves every other count. */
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

/* What the counts below need. Where neither stored counts nor classes give them, it is the stored
 * counts, which are cheaper to build. For this and the next, the sides must have been read. */
struct need count_need(const struct catalog *catalog, const struct counting *counting);

/* The last n for which the catalog gives a key's count, from what is stored or from its classes. */
int64_t count_reach(const struct catalog *catalog, enum key key);

/* The count of the selection's shape. From the box sums it is schema/queries/count.sql, for which
 * the connection must have octdb's SQL functions. */
bool count_one(const struct catalog *catalog, const struct counting *counting, int128 *count,
               struct error *error);

/* The counts in the grids of every size up to the selection's, which is no box. That takes
 * O(n log n) steps and 32n bytes from the box sums, and one walk and 16n bytes from the classes.
 * Zero-initialised, it may be cleared. */
struct count_series {
    struct grid grid;
    struct box_sum *pieces; /* by t * m: the sums of all dilations with that minimal cube */
    int64_t included;       /* the pieces below this are in `cubic` */
    int128 cubic[4];        /* in x = n + 1, from the constant term up */
    int128 *counts;         /* by n: all that does not come from the pieces */
};

/* Call count_series_clear() even after a failure. */
bool count_series_init(struct count_series *series, const struct catalog *catalog,
                       const struct counting *counting, struct error *error);
void count_series_clear(struct count_series *series);

/* The count for a size up to the grid's. Later calls may not ask for a smaller n. */
int128 count_series_at(struct count_series *series, int64_t n);

#endif
