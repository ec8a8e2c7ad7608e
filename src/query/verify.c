#include "query/verify.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "catalog/file/migrate.h"
#include "catalog/rows/checksums.h"
#include "catalog/rows/class_rows.h"
#include "number/primes.h"
#include "sql.h"
#include "support/threads.h"

/* SQLite's own check of the pages and of the order of the keys. It takes as long as all that octdb
 * checks itself, so it runs meanwhile, on a thread and a connection of its own. */
struct page_check {
    struct database database;
    int64_t version; /* of the catalog's format */
    struct threads threads;
    bool sound;
    struct error error; /* unless it is sound */
};

/* The large tables, of which the last came with FORMAT_WITH_SIDES. */
static const char *const tables[] = {"class_rows", "box_sums", "side_divisors"};

static bool check_table(const struct database *database, const char *table, struct error *error)
{
    struct text flaw;
    if (!database_text(database, text_format("PRAGMA main.integrity_check(%s)", table).chars, &flaw,
                       error))
        return false;
    if (strcmp(flaw.chars, "ok") == 0)
        return true;
    struct cursor indexes;
    cursor_open(&indexes, database, sql_select_flawed_index, NULL, error);
    if (indexes.ok &&
        sqlite3_bind_text(indexes.statement, 1, flaw.chars, -1, SQLITE_STATIC) != SQLITE_OK)
        indexes.ok = FAIL_DATABASE(database, error);
    const bool is_in_index = cursor_next(&indexes);
    if (!cursor_close(&indexes))
        return false;
    if (!is_in_index)
        return FAIL_DAMAGED(database, error, "it fails SQLite's integrity check (%s)", flaw.chars);
    return FAIL(error,
                "catalog '%s': an index of yours does not match its table (%s); it holds no "
                "data of its own, so you can DROP INDEX it, or REINDEX it with SQLite %s",
                database->path, flaw.chars, sqlite3_libversion());
}

static void *check_pages(void *argument)
{
    struct page_check *check = argument;
    check->sound = true;
    const size_t count = COUNT_OF(tables) - (check->version < FORMAT_WITH_SIDES);
    for (size_t i = 0; check->sound && i < count; i++)
        check->sound = check_table(&check->database, tables[i], &check->error);
    return NULL;
}

/* Call one of the next two even after a failure. */
static bool page_check_start(struct page_check *check, const struct catalog *catalog,
                             struct error *error)
{
    *check = (struct page_check){.version = catalog->coverage.version};
    return catalog_connect(catalog, catalog->database.path, &check->database, error) &&
           threads_start(&check->threads, 1, check_pages, check, error);
}

static bool page_check_finish(struct page_check *check, struct error *error)
{
    threads_join(&check->threads);
    database_close(&check->database);
    if (!check->sound)
        *error = check->error;
    return check->sound;
}

static void page_check_abandon(struct page_check *check)
{
    if (check->threads.started > 0)
        sqlite3_interrupt(check->database.handle);
    threads_join(&check->threads);
    database_close(&check->database);
}

struct verification {
    const struct catalog *catalog;
    int64_t classes;
    int64_t last_m;                      /* twice the last side */
    struct box_sum (*sums)[SOLID_COUNT]; /* by m: the sums over the rows */
};

static void add_class(struct verification *state, const struct class_record *record)
{
    state->classes++;
    const struct span span = {.frame = class_frame(record)};
    for (enum shape shape = 0; shape < SOLID_COUNT; shape++) {
        /* The box is measured, and not taken from the builder's rule. */
        const struct figure figure = span_figure(&span, shape);
        const struct box box = box_from_sides(figure_extent(&figure));
        box_sum_add(&state->sums[box.x][shape], box,
                    class_orientations(record) * shapes[shape].copies);
    }
}

/* Between the extent of the classes and that of the counts, the stored sums also cover classes that
 * are not stored, so the rows give only a lower bound. Elsewhere the two must be equal. Polygons
 * and slanted grids have no rows. */
static bool compare_sum(const struct verification *state, enum key key, int64_t m,
                        const struct box_sum *stored, struct error *error)
{
    const struct coverage *coverage = &state->catalog->coverage;
    const bool has_rows = key_follows_classes(key);
    const struct box_sum rows =
        has_rows && m <= state->last_m ? state->sums[m][key_shape(key)] : (struct box_sum){0};
    const bool bound_only =
        (!has_rows || coverage->classes_upto < m) && m <= coverage->counts_upto[key];
    if (bound_only ? stored->s0 >= rows.s0 && stored->s1 >= rows.s1 && stored->s2 >= rows.s2
                   : box_sum_equal(stored, &rows))
        return true;
    return FAIL_DAMAGED(&state->catalog->database, error,
                        "the box sums of %s at m = %" PRId64 " %s", key_name(key).chars, m,
                        has_rows ? "differ from the sums of the class rows"
                                 : "lie past their extent");
}

/* Compares the m between two rows, which have no stored sums. */
static bool compare_gap(const struct verification *state, enum key key, int64_t after,
                        int64_t before, struct error *error)
{
    for (int64_t m = after + 1; m < before && m <= state->last_m; m++)
        if (!compare_sum(state, key, m, &(struct box_sum){0}, error))
            return false;
    return true;
}

/* The rows come first, because they can name the m at fault, and a checksum only its block. */
static bool verify_sums(const struct verification *state, enum key key, struct error *error)
{
    const struct database *database = &state->catalog->database;
    const struct coverage *coverage = &state->catalog->coverage;
    struct sum_rows rows;
    int64_t previous = 0;
    sum_rows_open(&rows, database, key, INT64_MIN, INT64_MAX, error);
    for (; sum_rows_next(&rows); previous = rows.m)
        rows.cursor.ok = compare_gap(state, key, previous, rows.m, error) &&
                         compare_sum(state, key, rows.m, &rows.sum, error);
    return cursor_close(&rows.cursor) && compare_gap(state, key, previous, INT64_MAX, error) &&
           checksums_check(database, coverage, key, coverage->counts_upto[key], error);
}

/* Checks that no class has a d from `first` to `last`. */
static bool verify_no_class(const struct database *database, int64_t first, int64_t last,
                            struct error *error)
{
    struct cursor cursor;
    cursor_open(&cursor, database, sql_select_next_class, PARAMETERS({":d", first}), error);
    if (cursor_next(&cursor) && cursor.values[0] <= last)
        cursor.ok =
            FAIL_DAMAGED(database, error, "row d%" PRId64 ".%" PRId64 " belongs to no covered side",
                         cursor.values[0], cursor.values[1]);
    return cursor_close(&cursor);
}

/* Checks every covered side, and that no row lies before, between or after them. A further side is
 * in no sum. */
static bool verify_sides(struct verification *state, void (*progress)(void *context, int64_t d),
                         void *context, struct error *error)
{
    const struct catalog *catalog = state->catalog;
    const struct database *database = &catalog->database;
    struct side_classes side = {0};
    int64_t from = INT64_MIN;
    bool ok = true;
    for (int64_t d = 1; ok && d <= catalog->sides.last; d += 2) {
        if (!catalog->sides.has[d])
            continue;
        ok = side_classes_read(&side, database, d, error) &&
             verify_no_class(database, from, d - 1, error);
        for (int64_t i = 0; ok && d <= catalog->coverage.classes_upto && i < side.census.classes;
             i++)
            add_class(state, &side.records[i]);
        from = d + 1;
        progress(context, d);
    }
    side_classes_clear(&side);
    return ok && verify_no_class(database, from, INT64_MAX, error);
}

/* How many odd divisors d has. It counts from the primes, to be independent of the builder. */
static int64_t odd_divisors(int64_t d)
{
    const struct factorisation factors = primes_factor((int32_t)d);
    int64_t count = 1;
    for (int i = 0; i < factors.count; i++)
        count *= factors.prime[i] == 2 ? 1 : factors.exponent[i] + 1;
    return count;
}

/* Checks the table side_divisors, on which the view all_octahedra rests. Its key forbids repeats.
 * So a side has all its odd divisors if each of its rows is one, and there are as many rows as it
 * has divisors. */
static bool verify_divisors(const struct catalog *catalog, struct error *error)
{
    const struct sides *sides = &catalog->sides;
    struct cursor cursor;
    const int64_t *row = cursor.values; /* a side and its divisor */
    int64_t wrong = 0;
    bool sound = true;
    cursor_open(&cursor, &catalog->database, sql_select_divisors, NULL, error);
    for (int64_t d = 1; sound && d <= sides->last; d++)
        for (int64_t left = sides->has[d] ? odd_divisors(d) : 0; sound && left > 0; left--) {
            const bool has_row = cursor_next(&cursor);
            sound =
                has_row && row[0] == d && row[1] % 2 == 1 && d % row[1] == 0 && sides->has[row[1]];
            wrong = has_row ? integer_min(row[0], d) : d;
        }
    if (sound && cursor_next(&cursor)) {
        sound = false;
        wrong = row[0];
    }
    return cursor_close(&cursor) &&
           (sound || FAIL_DAMAGED(&catalog->database, error,
                                  "its record of the side d = %" PRId64 " is wrong", wrong));
}

static bool verify_definitions(const struct catalog *catalog, struct error *error)
{
    struct view_difference views;
    if (!migrate_compare(&catalog->database, (int)catalog->coverage.version, &views, error))
        return false;
    if (views.degree >= VIEWS_ALTERED)
        *error = views.flaw;
    return views.degree < VIEWS_ALTERED;
}

static bool verify_no_stray_sums(const struct database *database, struct error *error)
{
    struct cursor cursor;
    cursor_open(&cursor, database, sql_select_stray_sums, NULL, error);
    if (cursor_next(&cursor))
        cursor.ok =
            FAIL_DAMAGED(database, error, "there are box sums for key %" PRId64 " at m = %" PRId64,
                         cursor.values[0], cursor.values[1]);
    return cursor_close(&cursor);
}

bool verify_catalog(const struct catalog *catalog, void (*progress)(void *context, int64_t d),
                    void *context, struct error *error)
{
    const struct database *database = &catalog->database;
    const int64_t upto = catalog->coverage.classes_upto;
    struct verification state = {.catalog = catalog, .last_m = 2 * upto};
    state.sums = calloc((size_t)state.last_m + 1, sizeof *state.sums);
    if (state.sums == NULL)
        return FAIL_MEMORY(error);

    struct page_check pages;
    bool ok = page_check_start(&pages, catalog, error) && verify_definitions(catalog, error) &&
              verify_sides(&state, progress, context, error) &&
              verify_no_stray_sums(database, error);
    if (ok && state.classes != catalog->coverage.classes)
        ok = FAIL_DAMAGED(database, error,
                          "its coverage record counts %" PRId64 " classes, but there are %" PRId64,
                          catalog->coverage.classes, state.classes);
    for (enum key key = 0; ok && key < KEY_COUNT; key++)
        ok = verify_sums(&state, key, error);
    free(state.sums);
    if (ok && (catalog->coverage.version < FORMAT_WITH_SIDES || verify_divisors(catalog, error)))
        return page_check_finish(&pages, error);
    page_check_abandon(&pages);
    return false;
}
