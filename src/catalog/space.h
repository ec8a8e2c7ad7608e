/* Estimates the disk that a build needs. */
#ifndef OCTDB_CATALOG_SPACE_H
#define OCTDB_CATALOG_SPACE_H

#include "catalog/catalog.h"

/* The bytes by which the catalog grows, plus its log; a little more than is used. `missing` is the
 * sides that the build adds. */
int64_t space_needed(const struct coverage *coverage, const struct sides *missing,
                     struct need goal);

/* A clause for a message, with the disk that a build for this need takes; empty if that is under
 * 100 MB. The catalog may be missing. */
struct text space_describe_cost(const struct catalog *catalog, struct need need);

/* Fails as ERROR_NO_SPACE if the file system that holds the file has less than that free. */
bool space_check(const char *path, int64_t needed, struct error *error);

#endif
