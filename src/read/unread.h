/* Searches what was not read for a lost point. The geometry cannot notice one: a tetrahedron less
 * one point is a triangle, and a part of an octahedron, cube or hexagon can be regular too. */
#ifndef OCTDB_READ_UNREAD_H
#define OCTDB_READ_UNREAD_H

#include "geometry/regular.h"
#include "read/rows.h"

/* A figure, and where it was read. */
struct found {
    struct figure figure;
    struct regular regular;
    const struct row *first, *last;
    char order[4];  /* of the axes */
    bool has_order; /* whether the text names it */
};

/* Fails if a row that was not read looks like a spoilt point of a larger figure. Otherwise it tells
 * the user of the numbers that were passed over. */
bool unread_check(struct pasted *pasted, const struct rows *rows, const struct found *found,
                  struct error *error);

#endif
