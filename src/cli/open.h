/* Opens the catalog for a question. */
#ifndef OCTDB_CLI_OPEN_H
#define OCTDB_CLI_OPEN_H

#include "catalog/catalog.h"
#include "cli/command.h"
#include "geometry/family.h"

/* Opens the request's catalog, and fails unless it meets the need. If a build would, the error
 * names it and has the kind ERROR_NEEDS_BUILD. Call catalog_close() even after a failure. */
bool open_catalog(const struct request *request, struct need need, struct catalog *catalog,
                  struct error *error);

/* The same, for a whole walk over the selection. */
bool open_for_walk(const struct request *request, const struct selection *selection,
                   struct catalog *catalog, struct error *error);

/* The two halves of open_catalog(), for a need that depends on what the catalog holds. The second
 * is called even if `opened` is false, since a missing catalog gets advice too. */
bool open_file(const struct request *request, struct catalog *catalog, struct error *error);
bool open_require(const struct request *request, bool opened, struct need need,
                  struct catalog *catalog, struct error *error);

/* Says what had to be assumed of a file that was opened, if anything. */
void open_tell_assumptions(const struct file_state *file, const char *path);

#endif
