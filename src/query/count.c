#include "query/count.h"

#include <inttypes.h>
#include <stdlib.h>

#include "catalog/rows/checksums.h"
#include "query/walk.h"
#include "sql.h"

static bool read_count(const struct database *database, sqlite3_stmt *statement, int128 *count,
                       struct error *error)
{
    if (sqlite3_step(statement) != SQLITE_ROW)
        return FAIL_DATABASE(database, error);
    const char *text = (const char *)sqlite3_column_text(statement, 0);
    return (text != NULL && wide_parse(text, count)) || FAIL_MEMORY(error);
}

bool count_one(const struct database *database, const struct coverage *coverage, enum shape shape,
               int64_t n, int128 *count, struct error *error)
{
    sqlite3_stmt *statement = NULL;
    /* Reading the sums once checks them; the query takes them on trust. */
    const bool ok = checksums_check(database, coverage, shape, n, error) &&
                    database_prepare(database, sql_count, PARAMETERS({":n", n}, {":shape", shape}),
                                     &statement, error) &&
                    read_count(database, statement, count, error);
    sqlite3_finalize(statement);
    return ok;
}

/* The result is part of a count, and so within the bounds that count_series_at() states. */
bool count_selection(const struct catalog *catalog, const struct selection *selection,
                     int128 *count, struct error *error)
{
    struct walk walk;
    *count = 0;
    for (walk_open(&walk, catalog, selection, error); walk_next(&walk);)
        *count += specimen_copies(&walk.specimen, selection->fits);
    return walk_close(&walk);
}

static bool allocate(struct count_series *series, int64_t last, struct error *error)
{
    *series = (struct count_series){.last = last};
    series->pieces = calloc((size_t)last + 1, sizeof *series->pieces);
    return series->pieces != NULL || FAIL_MEMORY(error);
}

bool count_series_select(struct count_series *series, const struct catalog *catalog,
                         const struct selection *selection, struct error *error)
{
    if (!allocate(series, selection->fits, error))
        return false;
    struct walk walk;
    const struct specimen *specimen = &walk.specimen;
    for (walk_open(&walk, catalog, selection, error); walk_next(&walk);)
        box_sum_add(&series->pieces[specimen->box.x], specimen->box,
                    specimen_orientations(specimen));
    return walk_close(&walk);
}

/* Adds each of a shape's box sums to the pieces of all its dilations. */
static bool add_shape(struct count_series *series, const struct catalog *catalog, enum shape shape,
                      struct error *error)
{
    struct checked_sums sums;
    struct sum_rows *row = &sums.rows;
    checked_sums_open(&sums, &catalog->database, &catalog->coverage, shape, series->last, error);
    while (checked_sums_next(&sums))
        for (int64_t t = 1; t * row->m <= series->last; t++)
            if (!box_sum_add_dilated(&series->pieces[t * row->m], &row->sum, t, 1))
                row->cursor.ok = FAIL(
                    error, "the box sums at m = %" PRId64 " are too large: the catalog is damaged",
                    row->m);
    return checked_sums_close(&sums);
}

bool count_series_init(struct count_series *series, const struct catalog *catalog, unsigned set,
                       int64_t last, struct error *error)
{
    bool ok = allocate(series, last, error);
    for (enum shape shape = 0; ok && shape < SHAPE_COUNT; shape++)
        ok = (set & SHAPE_BIT(shape)) == 0 || add_shape(series, catalog, shape, error);
    return ok;
}

void count_series_clear(struct count_series *series)
{
    free(series->pieces);
    series->pieces = NULL;
}

/* Each piece is (x - m)(s0 x^2 - s1 x + s2) with x = n + 1. By the bounds of struct sum_rows, the
 * s0 of all pieces add up to at most zeta(2) n^2 times the shapes' s0_bound, and every value here
 * is below 8 x^3 times that. It is 53 x^5 < 2^123 for the solids, and 5100 x^5 < 2^113 for
 * polygons. */
int128 count_series_at(struct count_series *series, int64_t n)
{
    int128 *c = series->coefficients;
    while (series->included < n) {
        const int128 m = ++series->included;
        const struct box_sum *piece = &series->pieces[series->included];
        c[3] += piece->s0;
        c[2] -= m * piece->s0 + piece->s1;
        c[1] += m * piece->s1 + piece->s2;
        c[0] -= m * piece->s2;
    }
    const int128 x = n + 1;
    return ((c[3] * x + c[2]) * x + c[1]) * x + c[0];
}
