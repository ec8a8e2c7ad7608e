/* Words the advice when a catalog falls short. */
#ifndef OCTDB_CLI_ADVICE_H
#define OCTDB_CLI_ADVICE_H

#include "catalog/catalog.h"
#include "support/text.h"

/* The catalog that is meant without --db. */
const char *advice_default_path(void);

/* If the error is one that a build would mend, ends it with the build for the catalog's unmet need,
 * or with any build if none has been refused. Returns false. */
bool advice_fail(const struct catalog *catalog, struct error *error);

/* Such as "every side up to d = 500, and past that only d = 599, 601..602". catalog_read_sides()
 * must have come first. */
struct text advice_describe_sides(const struct catalog *catalog);

#endif
