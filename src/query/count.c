#include "query/count.h"

#include "catalog/rows/checksums.h"
#include "geometry/histogram.h"
#include "sql.h"

/* Up to here, the classes stand in for a polygon's box sums. Past it, even to build those sums is
 * far quicker than a walk. */
#define MAX_WALKED_POLYGON_N 10000

/* Whether stored counts can give the count. They add up all sides, and none are of a true box. */
static bool suits_stored(const struct selection *selection)
{
    const struct grid *grid = &selection->grid;
    return !selection->by_side && (grid_is_cubic(grid) || grid_is_slanted(grid->kind));
}

/* Those of the shapes that have no stored counts to give theirs. */
static unsigned walked_shapes(const struct catalog *catalog, const struct counting *counting)
{
    const struct grid *grid = &counting->selection.grid;
    if (!suits_stored(&counting->selection))
        return counting->shapes;
    return coverage_lacks(&catalog->coverage, need_counts(grid->kind, counting->shapes, grid->n));
}

static struct selection selection_for(const struct counting *counting, enum shape shape)
{
    struct selection selection =
        counting->selection.by_side ? counting->selection : selection_of_shape(shape);
    selection.grid = counting->selection.grid;
    return selection;
}

/* Whether the catalog's classes give a count that is not stored. Any grid but the cubic one may
 * always take them, even a box with equal sides. */
static bool classes_stand_in(const struct catalog *catalog, const struct selection *selection)
{
    const bool is_quick =
        !shape_is_solid(selection->shape) && selection->grid.n <= MAX_WALKED_POLYGON_N;
    return (is_quick || selection->grid.kind != GRID_CUBE) &&
           catalog_meets(catalog, walk_need(catalog, selection));
}

/* A larger grid needs no fewer classes, so this is a binary search. */
int64_t count_reach(const struct catalog *catalog, enum key key)
{
    struct selection selection = selection_of_shape(key_shape(key));
    int64_t reach = catalog->coverage.counts_upto[key];
    for (int64_t step = MAX_WALKED_POLYGON_N; step > 0;) {
        selection.grid = (struct grid){.kind = key_grid(key), .n = reach + step};
        if (reach + step <= key_limit(key) && classes_stand_in(catalog, &selection))
            reach += step;
        else
            step /= 2;
    }
    return reach;
}

bool count_read_sides(struct catalog *catalog, const struct counting *counting, struct error *error)
{
    return walked_shapes(catalog, counting) == 0 || catalog_read_sides(catalog, error);
}

struct need count_need(const struct catalog *catalog, const struct counting *counting)
{
    if (!suits_stored(&counting->selection))
        return walk_need(catalog, &counting->selection);
    unsigned lacking = walked_shapes(catalog, counting);
    for (enum shape shape = 0; shape < SHAPE_COUNT; shape++) {
        const struct selection selection = selection_for(counting, shape);
        if ((lacking & SHAPE_BIT(shape)) != 0 && classes_stand_in(catalog, &selection))
            lacking &= ~SHAPE_BIT(shape);
    }
    const struct grid *grid = &counting->selection.grid;
    return lacking == 0 ? need_catalog() : need_counts(grid->kind, lacking, grid->n);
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
    const bool ok =
        checksums_check(database, &catalog->coverage, key_of(GRID_CUBE, shape), n, error) &&
        database_prepare(database, sql_count, PARAMETERS({":n", n}, {":shape", shape}), &statement,
                         error) &&
        read_count(database, statement, count, error);
    sqlite3_finalize(statement);
    return ok;
}

/* Sets counts[n - first] to the stored count in a slanted grid, for each n from `first` to its size
 * that has a row. */
static bool read_counts(const struct catalog *catalog, const struct selection *selection,
                        int64_t first, int128 *counts, struct error *error)
{
    const int64_t last = selection->grid.n;
    struct checked_sums sums;
    checked_sums_open(&sums, &catalog->database, &catalog->coverage,
                      key_of(selection->grid.kind, selection->shape), last, error);
    while (checked_sums_next(&sums))
        if (sums.rows.m >= first && sums.rows.m <= last)
            counts[sums.rows.m - first] = sums.rows.sum.s2;
    return checked_sums_close(&sums);
}

static void open_walk(struct walk *walk, const struct catalog *catalog,
                      const struct counting *counting, enum shape shape, struct error *error)
{
    const struct selection selection = selection_for(counting, shape);
    walk_open(walk, catalog, &selection, error);
    walk->watcher = counting->watcher;
    walk->ignores_fit = true;
}

/* Every grid lies in a cubic one that can be counted, so the bounds of count_series() hold. */
bool count_one(const struct catalog *catalog, const struct counting *counting, int128 *count,
               struct error *error)
{
    const struct selection *selection = &counting->selection;
    const bool is_stored = walked_shapes(catalog, counting) == 0;
    *count = 0;
    if (is_stored && grid_is_slanted(selection->grid.kind))
        return read_counts(catalog, selection, selection->grid.n, count, error);
    if (is_stored)
        return aggregate_sums(catalog, selection->shape, selection->grid.n, count, error);
    if (selection->shape == SHAPE_SQUARE && !selection->by_side && grid_is_flat(&selection->grid)) {
        *count = box_flat_squares(box_from_sides(selection->grid.sides));
        return true;
    }
    struct walk walk;
    for (open_walk(&walk, catalog, counting, selection->shape, error); walk_next(&walk);)
        *count += grid_copies(&selection->grid, &walk.specimen);
    return walk_close(&walk);
}

static bool add_classes(int128 *histogram, const struct catalog *catalog,
                        const struct counting *counting, enum shape shape, struct error *error)
{
    struct walk walk;
    for (open_walk(&walk, catalog, counting, shape, error); walk_next(&walk);)
        histogram_add(histogram, &counting->selection.grid, &walk.specimen);
    return walk_close(&walk);
}

static bool add_sums(int128 *histogram, const struct catalog *catalog, const struct grid *grid,
                     enum shape shape, struct error *error)
{
    struct checked_sums sums;
    checked_sums_open(&sums, &catalog->database, &catalog->coverage, key_of(GRID_CUBE, shape),
                      grid->n, error);
    while (checked_sums_next(&sums))
        histogram_add_sums(histogram, grid, sums.rows.m, &sums.rows.sum);
    return checked_sums_close(&sums);
}

/* With x = n + 1, dilated box sums add (x - m)(s0 x^2 - s1 x + s2). By the bounds of struct
 * sum_rows, all their s0 add up to at most zeta(2) n^2 times the shapes' s0_bound, and every count
 * is below 8 x^3 times that. It is 53 x^5 < 2^123 for the solids, and 5100 x^5 < 2^113 for
 * polygons. The histogram and its running sums are differences of the counts, of at most the fourth
 * order, and so at most 8 times that in size. */
bool count_series(const struct catalog *catalog, const struct counting *counting, int128 **counts,
                  struct error *error)
{
    const struct grid *grid = &counting->selection.grid;
    const unsigned walked = walked_shapes(catalog, counting);
    if ((*counts = histogram_new(grid)) == NULL)
        return FAIL_MEMORY(error);
    if (walked == 0 && grid_is_slanted(grid->kind))
        return read_counts(catalog, &counting->selection, 0, *counts, error);
    bool ok = true;
    for (enum shape shape = 0; ok && shape < SHAPE_COUNT; shape++)
        if ((walked & SHAPE_BIT(shape)) != 0)
            ok = add_classes(*counts, catalog, counting, shape, error);
        else if ((counting->shapes & SHAPE_BIT(shape)) != 0)
            ok = add_sums(*counts, catalog, grid, shape, error);
    if (ok)
        histogram_to_counts(*counts, grid);
    return ok;
}
