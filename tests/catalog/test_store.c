#include <stdlib.h>
#include <unistd.h>

#include "catalog/rows/sum_rows.h"
#include "catalog/space.h"
#include "catalog/store.h"
#include "functions/functions.h"
#include "helpers/check.h"
#include "query/count.h"
#include "support/text.h"

/* Sums of the size that real ones have near the limit, for a box of M x Y x Z. */
enum { M = 9000000, Y = 8999999, Z = 8765433, WEIGHT = 7654321, N = MAX_COUNT_N };

static struct text new_path(void)
{
    const char *folder = getenv("TMPDIR");
    struct text path = text_format("%.250s/octdb-XXXXXX", folder != NULL ? folder : "/tmp");
    assert_int_equal(close(mkstemp(path.chars)), 0);
    return path;
}

TEST(sums_carry_past_64_bits_and_count_exactly)
{
    const struct text path = new_path();
    const enum key key = key_of(GRID_CUBE, SHAPE_CUBE);
    struct store store;
    struct box_sum part = {0};
    box_sum_add(&part, (struct box){M, Y, Z}, WEIGHT);
    assert_succeeds(store_open(&store, path.chars, need_counts(GRID_CUBE, ALL_SOLIDS, 1), &error) &&
                    store_begin(&store, &error));
    /* Enough for both the long statement and the short one, and many carries. */
    const int64_t parts = BATCH_ROWS + 7;
    for (int64_t i = 0; i < parts; i++)
        assert_succeeds(store_add_sum(&store, key, M, &part, &error));
    struct coverage coverage = store.coverage;
    assert_succeeds(store_complete_sums(&store, key, N, &coverage, &error));
    bool one_file = false;
    assert_succeeds(store_commit(&store, &coverage, &error) &&
                    store_finish(&store, &one_file, &error));
    assert_true(one_file);
    store_close(&store);

    struct catalog catalog;
    struct sum_rows rows;
    struct error failure;
    assert_succeeds(catalog_open(&catalog, path.chars, &error));
    sum_rows_open(&rows, &catalog.database, key, 1, N, &failure);
    assert_true(sum_rows_next(&rows) && rows.m == M);
    assert_wide_equal(rows.sum.s2, (int128)parts * WEIGHT * Y * Z);
    assert_true(rows.sum.s2 > UINT64_MAX);
    assert_true(!sum_rows_next(&rows) && cursor_close(&rows.cursor));

    const int128 expected = (int128)parts * WEIGHT * (N + 1 - M) * (N + 1 - Y) * (N + 1 - Z);
    int128 count = 0;
    int128 *counts = NULL;
    struct counting cubes = {.shapes = SHAPE_BIT(SHAPE_CUBE),
                             .selection = selection_of_shape(SHAPE_CUBE)};
    cubes.selection.grid.n = N;
    assert_succeeds(functions_register(catalog.database.handle, NULL, &error));
    assert_succeeds(count_one(&catalog, &cubes, &count, &error));
    assert_wide_equal(count, expected);
    assert_succeeds(count_series(&catalog, &cubes, &counts, &error));
    assert_wide_equal(counts[N], expected);
    free(counts);
    catalog_close(&catalog);
    assert_int_equal(unlink(path.chars), 0);
}

TEST(a_slice_is_refused_if_the_coverage_changed_under_it)
{
    const struct text path = new_path();
    struct store store;
    bool one_file;
    assert_succeeds(store_open(&store, path.chars, need_classes(9), &error) &&
                    database_script(&store.database, "UPDATE solids SET upto = 5", &error));
    assert_fails_with(store_begin(&store, &error), "another program has changed");
    assert_succeeds(store_finish(&store, &one_file, &error));
    store_close(&store);
    assert_int_equal(unlink(path.chars), 0);
}

TEST(a_build_that_cannot_fit_is_refused)
{
    const struct coverage empty = {0}, full = {.classes_upto = 10000};
    struct sides none, missing;
    assert_succeeds(sides_read(&none, NULL, &empty, &error) &&
                    sides_missing(&missing, NULL, &empty, need_classes(10000), &error));
    assert_int_equal(space_needed(&full, &none, need_classes(10000)), 0);
    /* There are 1270083 classes, and the log holds a slice of them again. */
    assert_in_range(space_needed(&empty, &missing, need_classes(10000)), 1270083 * 100,
                    1270083 * 170);
    sides_clear(&none);
    sides_clear(&missing);
    assert_succeeds(space_check(".", 1000, &error));
    assert_fails_with(space_check(".", INT64_MAX, &error), "MB of disk space");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sums_carry_past_64_bits_and_count_exactly),
        cmocka_unit_test(a_slice_is_refused_if_the_coverage_changed_under_it),
        cmocka_unit_test(a_build_that_cannot_fit_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
