/* Opens the catalog for a question. */
#ifndef OCTDB_CLI_OPEN_H
#define OCTDB_CLI_OPEN_H

#include "cli/command.h"
#include "query/sequence.h"

/* Opens the request's catalog, and fails unless it meets the need. If a build would, the error
 * names it and has the kind ERROR_NEEDS_BUILD. Call catalog_close() even after a failure. */
bool open_catalog(const struct request *request, struct need need, struct catalog *catalog,
                  struct error *error);

/* The same, for a whole walk over a selection, for a count, and for the terms up to an index. */
bool open_for_walk(const struct request *request, const struct selection *selection,
                   struct catalog *catalog, struct error *error);
bool open_for_count(const struct request *request, const struct counting *counting,
                    struct catalog *catalog, struct error *error);
bool open_for_terms(const struct request *request, const struct sequence *sequence, int64_t last,
                    struct catalog *catalog, struct error *error);

/* Says what had to be assumed of a file that was opened, if anything. */
void open_tell_assumptions(const struct file_state *file, const char *path);

#endif
