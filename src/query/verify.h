/* Checks a catalog from its stored data alone. */
#ifndef OCTDB_QUERY_VERIFY_H
#define OCTDB_QUERY_VERIFY_H

#include "catalog/catalog.h"

/* Fails at the first flaw, naming its side or row; as ERROR_NEEDS_BUILD if any build mends it.
 * Calls progress(context, d) after each side. catalog_read_sides() must have come first. */
bool verify_catalog(const struct catalog *catalog, void (*progress)(void *context, int64_t d),
                    void *context, struct error *error);

#endif
