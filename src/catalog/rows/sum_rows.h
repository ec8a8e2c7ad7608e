/* Box sums as rows of the table box_sums. Under the key of a slanted grid, the row m has the count
 * in the grid of size m as its s2, and s0 = s1 = 0. Sums that are all 0 have no row. */
#ifndef OCTDB_CATALOG_ROWS_SUM_ROWS_H
#define OCTDB_CATALOG_ROWS_SUM_ROWS_H

#include "catalog/file/database.h"
#include "catalog/rows/key.h"
#include "geometry/box_sum.h"

/* The columns of the table. */
enum { SUM_KEY, SUM_M, SUM_S0, SUM_S1, SUM_S2_HIGH, SUM_S2_LOW, SUM_ROW_VALUES };
_Static_assert(SUM_ROW_VALUES <= MAX_ROW_VALUES, "box sums fit in a row");

void sum_row_encode(enum key key, int64_t m, const struct box_sum *sum,
                    int64_t values[SUM_ROW_VALUES]);

/* Steps through the rows of one key, by ascending m. Sums that no set of boxes could have are an
 * error. So in the cubic grid, the rows that arrive have s0 that add up to at most s0_bound * m^2,
 * and 1 <= m <= max_n,  s1 <= 2m * s0,  s2 <= m^2 * s0, with the shape's own s0_bound and max_n.
 * End it with cursor_close() on its `cursor`. */
struct sum_rows {
    int64_t m; /* the current row */
    struct box_sum sum;
    struct cursor cursor;
    enum key key;
    int128 total; /* of s0, so far */
};

/* For the rows with first <= m <= last. */
void sum_rows_open(struct sum_rows *rows, const struct database *database, enum key key,
                   int64_t first, int64_t last, struct error *error);
bool sum_rows_next(struct sum_rows *rows);

#endif
