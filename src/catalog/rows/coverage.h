/* How far a catalog is complete. An *extent* is the d or n up to which nothing is missing. */
#ifndef OCTDB_CATALOG_ROWS_COVERAGE_H
#define OCTDB_CATALOG_ROWS_COVERAGE_H

#include "catalog/file/database.h"
#include "catalog/rows/key.h"

struct coverage {
    int64_t version;                /* of the catalog's format */
    int64_t classes_upto;           /* every class with d up to this is stored */
    int64_t classes;                /* how many that is */
    int64_t counts_upto[KEY_COUNT]; /* its rows of box_sums are complete up to this m */
};

/* What a question needs, or what a build should reach. */
struct need {
    enum need_kind {
        NEED_CATALOG, /* only that there is one */
        NEED_CLASSES, /* that its classes reach `last`, and with them the counts of the solids */
        NEED_SIDES,   /* that it covers each side from `first` to `last` */
        NEED_COUNTS   /* that the stored counts of `shapes` in `grid` reach `last` */
    } kind;
    enum grid_kind grid;
    unsigned shapes;
    int64_t first, last;
};

static inline struct need need_catalog(void)
{
    return (struct need){.kind = NEED_CATALOG};
}

static inline struct need need_classes(int64_t last)
{
    return (struct need){.kind = NEED_CLASSES, .last = last};
}

static inline struct need need_sides(int64_t first, int64_t last)
{
    return (struct need){.kind = NEED_SIDES, .first = first, .last = last};
}

static inline struct need need_counts(enum grid_kind grid, unsigned set, int64_t last)
{
    return (struct need){.kind = NEED_COUNTS, .grid = grid, .shapes = set, .last = last};
}

/* Fails if the file is no sound catalog of a known format, or its record is impossible. One whose
 * creation was cut short has version 0 and covers nothing. */
bool coverage_read(const struct database *database, struct coverage *coverage, struct error *error);

/* Those of a need's shapes whose stored counts fall short of it. */
unsigned coverage_lacks(const struct coverage *coverage, struct need need);

#endif
