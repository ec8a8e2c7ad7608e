/* Opens the catalog for a question. */
#ifndef OCTDB_CLI_OPEN_H
#define OCTDB_CLI_OPEN_H

#include "catalog/catalog.h"
#include "cli/command.h"

/* Opens the request's catalog, which may be missing, and reads its sides. A question then finds its
 * need, and gives that to advice_require(). Call catalog_close() even after a failure. */
bool open_catalog(const struct request *request, struct catalog *catalog, struct error *error);

/* The same without the sides, whose record may then be damaged. */
bool open_file(const struct request *request, struct catalog *catalog, struct error *error);

/* Says what had to be assumed of a file that was opened, if anything. */
void open_tell_assumptions(const struct file_state *file, const char *path);

#endif
