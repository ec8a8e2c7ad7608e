/* A catalog that is open for a build. It grows in *slices*: each is one transaction that holds new
 * data together with the coverage record that describes it. */
#ifndef OCTDB_CATALOG_STORE_H
#define OCTDB_CATALOG_STORE_H

#include "catalog/file/file.h"
#include "catalog/file/lock.h"
#include "catalog/rows/batch.h"
#include "catalog/rows/sides.h"
#include "geometry/box_sum.h"

struct store {
    struct file_state file;
    struct database database;
    struct coverage coverage; /* as last committed */
    struct sides missing;     /* the sides that the goal needs and that it lacked when opened */
    bool has_work;            /* whether the catalog fell short of the goal when it was opened */
    enum {
        KEPT_CURRENT,
        KEPT_OUTDATED, /* because the file is read-only */
        RENEWED_VIEWS,
        RENEWED_FORMAT
    } upkeep; /* what opening it did about its format and views, even if it then failed */
    struct lock lock;
    struct batch sums;
};

/* Opens or creates the catalog, and brings its format and views up to date. Fails at once if the
 * disk cannot hold the goal. A catalog that needs nothing is not written to. Call store_close()
 * even after a failure. */
bool store_open(struct store *store, const char *path, struct need goal, struct error *error);

/* Drops an unfinished slice, and makes the catalog one file if it can: see journal_end(). */
bool store_finish(struct store *store, bool *one_file, struct error *error);
void store_close(struct store *store);

bool store_begin(struct store *store, struct error *error);

/* Adds to the box sums of one m, unless `sum` is empty. */
bool store_add_sum(struct store *store, enum key key, int64_t m, const struct box_sum *sum,
                   struct error *error);

/* Declares the key's sums complete up to m = last, in their checksums and in `next`. */
bool store_complete_sums(struct store *store, enum key key, int64_t last, struct coverage *next,
                         struct error *error);

/* Ends the slice, after which the catalog has this coverage. */
bool store_commit(struct store *store, const struct coverage *coverage, struct error *error);

/* A whole slice: the complete box sums from m = first, just past the key's extent, to last. They
 * replace what stored classes had contributed there, so nothing is counted twice. */
bool store_band(struct store *store, enum key key, int64_t first, int64_t last,
                const struct box_sum *sums, struct error *error);

#endif
