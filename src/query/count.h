/* Counts the figures in a grid. What is stored serves as far as it reaches, and a walk over the
 * classes serves every other count. */
#ifndef OCTDB_QUERY_COUNT_H
#define OCTDB_QUERY_COUNT_H

#include "query/walk.h"

/* What is to be counted: the total over a set of shapes. Only the cubic grid without bounds on the
 * side takes more than one. */
struct counting {
    unsigned shapes;
    struct selection selection;    /* for any of those shapes */
    const struct watcher *watcher; /* or NULL */
};

/* Reads the catalog's sides for count_need(), unless the stored counts make them needless. */
bool count_read_sides(struct catalog *catalog, const struct counting *counting,
                      struct error *error);

/* What the counts below need. Where neither stored counts nor classes give them, it is the stored
 * counts, which are cheaper to build. */
struct need count_need(const struct catalog *catalog, const struct counting *counting);

/* The last n for which the catalog gives a key's count, from what is stored or from its classes.
 * The sides must have been read. */
int64_t count_reach(const struct catalog *catalog, enum key key);

/* The count of the selection's shape. From the box sums it is schema/queries/count.sql, for which
 * the connection must have octdb's SQL functions. */
bool count_one(const struct catalog *catalog, const struct counting *counting, int128 *count,
               struct error *error);

/* Sets *counts, for free() even after a failure, to the counts in the grids of each size from 0 to
 * the selection's, which is no box. They take 16 bytes each. */
bool count_series(const struct catalog *catalog, const struct counting *counting, int128 **counts,
                  struct error *error);

#endif
