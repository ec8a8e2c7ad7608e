#include "query/count.h"

#include <inttypes.h>
#include <stdlib.h>

#include "catalog/rows/checksums.h"
#include "sql.h"

/* Up to here, the classes stand in for a polygon's box sums. Past it, even to build those sums is
 * far quicker than a walk. */
#define MAX_WALKED_POLYGON_N 10000

/* Whether box sums can give the count. They add up all sides, and only in the cubic grid. */
static bool suits_sums(const struct selection *selection)
{
    return !selection->by_side && grid_is_cubic(&selection->grid);
}

/* Those of the shapes that have no box sums to give their count. */
static unsigned walked_shapes(const struct catalog *catalog, const struct counting *counting)
{
    return suits_sums(&counting->selection)
               ? coverage_lacks(&catalog->coverage, counting->shapes, counting->selection.grid.n)
               : counting->shapes;
}

static struct selection selection_for(const struct counting *counting, enum shape shape)
{
    struct selection selection =
        counting->selection.by_side ? counting->selection : selection_of_shape(shape);
    selection.grid = counting->selection.grid;
    return selection;
}

/* Whether the catalog's classes give a count that its box sums would, if they reached so far. A box
 * may always take them, whether or not its sides are equal. */
static bool classes_stand_in(struct catalog *catalog, const struct selection *selection)
{
    const bool is_quick =
        !shape_is_solid(selection->shape) && selection->grid.n <= MAX_WALKED_POLYGON_N;
    return (is_quick || selection->grid.kind == GRID_BOX) &&
           walk_require(catalog, selection, &(struct error){0});
}

/* A larger grid needs no fewer classes, so this is a binary search. */
int64_t count_reach(struct catalog *catalog, enum shape shape)
{
    struct selection selection = selection_of_shape(shape);
    int64_t reach = catalog->coverage.counts_upto[shape];
    for (int64_t step = MAX_WALKED_POLYGON_N; step > 0;) {
        selection.grid.n = reach + step;
        if (classes_stand_in(catalog, &selection))
            reach += step;
        else
            step /= 2;
    }
    return reach;
}

/* Where the cubic grid has neither sums nor classes, it asks for the sums, which are cheaper. */
bool count_require(struct catalog *catalog, const struct counting *counting, struct error *error)
{
    if (!suits_sums(&counting->selection))
        return walk_require(catalog, &counting->selection, error);
    unsigned lacking = walked_shapes(catalog, counting);
    if (lacking != 0 && !catalog_read_sides(catalog, error))
        return false;
    for (enum shape shape = 0; shape < SHAPE_COUNT; shape++) {
        const struct selection selection = selection_for(counting, shape);
        if ((lacking & SHAPE_BIT(shape)) != 0 && classes_stand_in(catalog, &selection))
            lacking &= ~SHAPE_BIT(shape);
    }
    if (lacking == 0)
        return catalog_require(catalog, (struct need){.kind = NEED_CATALOG}, error);
    const enum shape shape = (enum shape)__builtin_ctz(lacking);
    const bool is_box = counting->selection.grid.kind == GRID_BOX; /* its classes may go further */
    const struct text words =
        text_format(is_box ? "has the sums of %s only up to n" : "counts %s only up to n",
                    shapes[shape].plural);
    return catalog_refuse(
        catalog, need_counts(lacking, counting->selection.grid.n), words.chars,
        is_box ? catalog->coverage.counts_upto[shape] : count_reach(catalog, shape), error);
}

static bool read_count(const struct database *database, sqlite3_stmt *statement, int128 *count,
                       struct error *error)
{
    if (sqlite3_step(statement) != SQLITE_ROW)
        return FAIL_DATABASE(database, error);
    const char *text = (const char *)sqlite3_column_text(statement, 0);
    return (text != NULL && wide_parse(text, count)) || FAIL_MEMORY(error);
}

static bool aggregate_sums(const struct catalog *catalog, enum shape shape, int64_t n,
                           int128 *count, struct error *error)
{
    const struct database *database = &catalog->database;
    sqlite3_stmt *statement = NULL;
    /* Reading the sums once checks them; the query takes them on trust. */
    const bool ok = checksums_check(database, &catalog->coverage, shape, n, error) &&
                    database_prepare(database, sql_count, PARAMETERS({":n", n}, {":shape", shape}),
                                     &statement, error) &&
                    read_count(database, statement, count, error);
    sqlite3_finalize(statement);
    return ok;
}

static void open_walk(struct walk *walk, const struct catalog *catalog,
                      const struct counting *counting, enum shape shape, struct error *error)
{
    const struct selection selection = selection_for(counting, shape);
    walk_open(walk, catalog, &selection, error);
    walk->watcher = counting->watcher;
    walk->ignores_fit = true;
}

/* Every grid lies in a cubic one that can be counted, so the bounds of count_series_at() hold. */
bool count_one(const struct catalog *catalog, const struct counting *counting, int128 *count,
               struct error *error)
{
    const struct selection *selection = &counting->selection;
    if (walked_shapes(catalog, counting) == 0)
        return aggregate_sums(catalog, selection->shape, selection->grid.n, count, error);
    if (selection->shape == SHAPE_SQUARE && !selection->by_side && grid_is_flat(&selection->grid)) {
        *count = box_flat_squares(box_from_sides(selection->grid.sides));
        return true;
    }
    struct walk walk;
    *count = 0;
    for (open_walk(&walk, catalog, counting, selection->shape, error); walk_next(&walk);)
        *count += grid_copies(&selection->grid, &walk.specimen);
    return walk_close(&walk);
}

static bool add_classes(struct count_series *series, const struct catalog *catalog,
                        const struct counting *counting, enum shape shape, struct error *error)
{
    struct walk walk;
    for (open_walk(&walk, catalog, counting, shape, error); walk_next(&walk);)
        grid_add_to_sequence(&series->grid, &walk.specimen, series->changes);
    return walk_close(&walk);
}

/* Adds each of a shape's box sums to the pieces of all its dilations. */
static bool add_sums(struct count_series *series, const struct catalog *catalog, enum shape shape,
                     struct error *error)
{
    const int64_t last = series->grid.n;
    struct checked_sums sums;
    struct sum_rows *row = &sums.rows;
    checked_sums_open(&sums, &catalog->database, &catalog->coverage, shape, last, error);
    while (checked_sums_next(&sums))
        for (int64_t t = 1; t * row->m <= last; t++)
            if (!box_sum_add_dilated(&series->pieces[t * row->m], &row->sum, t, 1))
                row->cursor.ok = FAIL(
                    error, "the box sums at m = %" PRId64 " are too large: the catalog is damaged",
                    row->m);
    return checked_sums_close(&sums);
}

bool count_series_init(struct count_series *series, const struct catalog *catalog,
                       const struct counting *counting, struct error *error)
{
    const unsigned walked = walked_shapes(catalog, counting), summed = counting->shapes & ~walked;
    *series = (struct count_series){.grid = counting->selection.grid};
    const size_t sizes = (size_t)series->grid.n + 1;
    series->pieces = summed != 0 ? calloc(sizes, sizeof *series->pieces) : NULL;
    series->changes = walked != 0 ? calloc(sizes, sizeof *series->changes) : NULL;
    if ((summed != 0 && series->pieces == NULL) || (walked != 0 && series->changes == NULL))
        return FAIL_MEMORY(error);
    bool ok = true;
    for (enum shape shape = 0; ok && shape < SHAPE_COUNT; shape++)
        if ((walked & SHAPE_BIT(shape)) != 0)
            ok = add_classes(series, catalog, counting, shape, error);
        else if ((summed & SHAPE_BIT(shape)) != 0)
            ok = add_sums(series, catalog, shape, error);
    return ok;
}

void count_series_clear(struct count_series *series)
{
    free(series->pieces);
    free(series->changes);
    *series = (struct count_series){0};
}

/* Each piece is (x - m)(s0 x^2 - s1 x + s2) with x = n + 1. By the bounds of struct sum_rows, the
 * s0 of all pieces add up to at most zeta(2) n^2 times the shapes' s0_bound, and every value here
 * is below 8 x^3 times that. It is 53 x^5 < 2^123 for the solids, and 5100 x^5 < 2^113 for
 * polygons. A walk in the cubic grid adds the same cubics, and one in another grid stays below
 * 2^107: see "Ranges" in docs/grids.md. */
int128 count_series_at(struct count_series *series, int64_t n)
{
    int128 *c = series->sum.c;
    for (int64_t m; (m = series->included) <= n; series->included++) {
        for (int i = 0; series->changes != NULL && i < 4; i++)
            c[i] += series->changes[m].c[i];
        if (series->pieces == NULL)
            continue;
        const struct box_sum *piece = &series->pieces[m];
        c[3] += piece->s0;
        c[2] -= (int128)m * piece->s0 + piece->s1;
        c[1] += (int128)m * piece->s1 + piece->s2;
        c[0] -= m * piece->s2;
    }
    const int128 x = n + 1;
    return (((c[3] * x + c[2]) * x + c[1]) * x + c[0]) / grid_divisor(series->grid.kind);
}
