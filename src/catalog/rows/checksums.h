/* Checksums of the complete box sums, one for each block of m. Every count checks the blocks that
 * it reads, so a lost or changed row, or an overstated extent, gives an error and not a wrong
 * number. A checksum is a sum over the block's m, so it does not depend on the steps a build took.
 * It guards against accidents, not forgery. */
#ifndef OCTDB_CATALOG_ROWS_CHECKSUMS_H
#define OCTDB_CATALOG_ROWS_CHECKSUMS_H

#include "catalog/rows/coverage.h"
#include "catalog/rows/sum_rows.h"

/* What a range of m contributes to the checksums of its blocks. */
struct checksums {
    int64_t first_block, blocks;
    int64_t *values;
};

/* For 1 <= first <= last + 1. Call checksums_clear() even after a failure. */
bool checksums_init(struct checksums *checksums, int64_t first, int64_t last, struct error *error);
void checksums_clear(struct checksums *checksums);

/* Takes in the row at an m of the range. */
void checksums_add(struct checksums *checksums, int64_t m, const struct box_sum *sum);

/* Adds the range's contributions to the stored checksums. */
bool checksums_store(const struct checksums *checksums, const struct database *database,
                     enum key key, struct error *error);

/* Steps through a key's complete sums from m = 1 on, and checks them at the end. It reads whole
 * blocks, so it may go up to a block past the m that was asked for. */
struct checked_sums {
    struct sum_rows rows; /* has the current row */
    struct checksums found;
    int64_t end; /* the last m that it reads */
};

/* `last` must be covered. */
void checked_sums_open(struct checked_sums *sums, const struct database *database,
                       const struct coverage *coverage, enum key key, int64_t last,
                       struct error *error);
bool checked_sums_next(struct checked_sums *sums);

/* Fails if a step did, or if the rows do not match their stored checksums. */
bool checked_sums_close(struct checked_sums *sums);

/* All three, for a caller that wants only the check. */
bool checksums_check(const struct database *database, const struct coverage *coverage, enum key key,
                     int64_t last, struct error *error);

#endif
