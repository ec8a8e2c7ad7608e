/* Words the advice when a catalog falls short. */
#ifndef OCTDB_CLI_ADVICE_H
#define OCTDB_CLI_ADVICE_H

#include "catalog/catalog.h"
#include "support/text.h"

/* The catalog that is meant without --db. */
const char *advice_default_path(void);

/* The end of a message, with the builds that meet a need: "; run: octdb build --upto 500". For
 * need_catalog() that is any build. As in an error, what does not fit is cut off. */
struct advice {
    char chars[MESSAGE_BYTES];
};
struct advice advice_for(const struct catalog *catalog, struct need need);

/* As need_check(), with that advice in the error. */
bool advice_require(const struct catalog *catalog, struct need need, struct error *error);

/* Such as "every side up to d = 500, and past that only d = 599, 601..602". catalog_read_sides()
 * must have come first. */
struct text advice_describe_sides(const struct catalog *catalog);

#endif
