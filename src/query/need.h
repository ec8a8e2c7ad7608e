/* Puts into words a need that a catalog does not meet: what is missing, and what would mend it. The
 * catalog's sides must have been read, unless any catalog would do. */
#ifndef OCTDB_QUERY_NEED_H
#define OCTDB_QUERY_NEED_H

#include "catalog/catalog.h"

/* Fails as ERROR_NEEDS_BUILD, saying what is missing, unless the catalog meets the need. */
bool need_check(const struct catalog *catalog, struct need need, struct error *error);

/* The options of the cheapest builds that together meet a need, such as "--d 1002". Only the counts
 * of several shapes take more than one. */
struct builds {
    int count;
    struct text options[SHAPE_COUNT];
};
struct builds need_builds(const struct catalog *catalog, struct need need);

#endif
