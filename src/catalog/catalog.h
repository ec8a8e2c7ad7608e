/* A catalog that is open for reading, in any format up to this program's. */
#ifndef OCTDB_CATALOG_CATALOG_H
#define OCTDB_CATALOG_CATALOG_H

#include "catalog/file/file.h"
#include "catalog/file/lock.h"
#include "catalog/rows/sides.h"

/* Zero-initialised, it may be closed. */
struct catalog {
    struct file_state file;
    struct database database;
    struct coverage coverage;
    struct sides sides; /* only after catalog_read_sides() */
    struct lock lock;   /* held only where SQLite's own locks cannot be used */

    /* Only after catalog_find(): */
    bool borrowed;        /* the connection is the caller's, and stays open */
    char *schema;         /* owns database.schema */
    sqlite3_stmt *holder; /* left running, which keeps every query in one committed state */
};

/* Opens the catalog read-only. Until it is closed, every query sees the same committed state, even
 * while a build runs. A missing one has the format 0, and meets no need. Call catalog_close() even
 * after a failure. */
bool catalog_open(struct catalog *catalog, const char *path, struct error *error);

/* The same for an SQL function, in the connection that calls it. The catalog is found as SQLite
 * finds a table: it is the main database, or else the first attached one that is a catalog. Close
 * it before the calling statement ends. */
bool catalog_find(struct catalog *catalog, sqlite3 *handle, struct error *error);

void catalog_close(struct catalog *catalog);

/* One more read-only connection to the catalog, which may see a later state. */
bool catalog_connect(const struct catalog *catalog, const char *path, struct database *database,
                     struct error *error);

bool catalog_read_sides(struct catalog *catalog, struct error *error);

/* For a need of sides, the sides must have been read. A missing catalog meets none. */
bool catalog_meets(const struct catalog *catalog, struct need need);

/* The first side of such a need that is not covered, or 0. */
int64_t catalog_missing_side(const struct catalog *catalog, struct need need);

#define FAIL_ABSENT(database, error)                                                               \
    FAIL_AS(error, ERROR_NEEDS_BUILD, "there is no catalog at '%s'", (database)->path)

#endif
