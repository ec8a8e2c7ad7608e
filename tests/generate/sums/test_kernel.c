#include <stdlib.h>
#include <string.h>

#include "generate/classes/classes.h"
#include "generate/sums/sums.h"
#include "helpers/check.h"
#include "helpers/plain_sums.h"

static struct box_sum *new_sums(int64_t count)
{
    struct box_sum *sums = calloc((size_t)count, sizeof *sums);
    assert_non_null(sums);
    return sums;
}

struct collected {
    struct box_sum *next;
    int32_t next_m;
};

static bool collect(void *context, int32_t first, int32_t last, const struct box_sum *sums,
                    struct error *error)
{
    (void)error;
    struct collected *collected = context;
    assert_int_equal(first, collected->next_m);
    memcpy(collected->next, sums, (size_t)(last - first + 1) * sizeof *sums);
    collected->next += last - first + 1;
    collected->next_m = last + 1;
    return true;
}

/* The sums from m = job.first on, for free(). */
static struct box_sum *run_job(struct sum_job job)
{
    struct box_sum *sums = new_sums(job.last - job.first + 1);
    struct collected collected = {sums, job.first};
    job.sink = collect;
    job.context = &collected;
    assert_succeeds(generate_sums(&job, &error));
    assert_int_equal(collected.next_m, job.last + 1);
    return sums;
}

static struct box_sum *kernel(enum shape shape, int32_t first, int32_t last, int threads,
                              enum tally_path path)
{
    return run_job((struct sum_job){
        .shape = shape, .first = first, .last = last, .threads = threads, .path = path});
}

static void assert_same_and_free(struct box_sum *found, const struct box_sum *expected,
                                 int64_t count)
{
    for (int64_t i = 0; i < count; i++)
        assert_sum_equal(&found[i], &expected[i]);
    free(found);
}

/* The bounds of the loops are where mistakes would hide. expected[0] is for m = 1. */
static void assert_small_bands(enum shape shape, int32_t upto, const struct box_sum *expected)
{
    for (int32_t last = 1; last <= upto; last++)
        for (int32_t first = 1; first <= last; first += last / 4 + 1)
            assert_same_and_free(kernel(shape, first, last, 1, tally_best_path()),
                                 expected + first - 1, last - first + 1);
}

enum { ROWS_UPTO = 3000 };

static bool add_rows(void *context, const struct class_record *records, size_t count,
                     struct error *error)
{
    (void)error;
    struct box_sum **sums = context;
    for (size_t i = 0; i < count; i++)
        for (enum shape shape = 0; shape < SOLID_COUNT; shape++) {
            const struct span span = {.frame = class_frame(&records[i])};
            const struct box box = span_box(&span, shape);
            box_sum_add(&sums[shape][box.x], box,
                        class_orientations(&records[i]) * shapes[shape].copies);
        }
    return true;
}

TEST(every_path_gives_the_sums_of_the_class_rows)
{
    struct box_sum *rows[SOLID_COUNT];
    for (enum shape shape = 0; shape < SOLID_COUNT; shape++)
        rows[shape] = new_sums(2 * ROWS_UPTO + 1);
    const struct class_job job = {.method = METHOD_QUATERNION,
                                  .first = 1,
                                  .last = ROWS_UPTO,
                                  .threads = 2,
                                  .sink = add_rows,
                                  .context = rows};
    assert_succeeds(generate_classes(&job, &error));
    for (enum shape shape = 0; shape < SOLID_COUNT; shape++) {
        for (enum tally_path path = 0; path < TALLY_PATHS; path++)
            if (tally_path_available(path))
                assert_same_and_free(kernel(shape, 1, ROWS_UPTO, 2, path), rows[shape] + 1,
                                     ROWS_UPTO);
        assert_small_bands(shape, 120, rows[shape] + 1);
        free(rows[shape]);
    }
}

TEST(every_term_of_the_solids_agrees_with_the_plain_computation)
{
    enum { UPTO = 8000 };
    for (enum shape shape = 0; shape < SOLID_COUNT; shape++) {
        struct box_sum *plain = new_sums(UPTO);
        plain_sums(shape, 1, UPTO, plain);
        assert_same_and_free(kernel(shape, 1, UPTO, 2, tally_best_path()), plain, UPTO);
        free(plain);
    }
}

TEST(every_path_gives_the_polygons_of_the_definition)
{
    enum { UPTO = 300 };
    for (enum shape shape = SOLID_COUNT; shape < SHAPE_COUNT; shape++) {
        struct box_sum *plain = new_sums(UPTO);
        plain_sums(shape, 1, UPTO, plain);
        for (enum tally_path path = 0; path < TALLY_PATHS; path++)
            if (tally_path_available(path))
                assert_same_and_free(kernel(shape, 1, UPTO, 2, path), plain, UPTO);
        assert_small_bands(shape, 60, plain);
        free(plain);
    }
}

TEST(every_path_and_thread_count_gives_the_portable_sums)
{
    /* Past the first slice for octahedra, and many strips for the other solids. */
    static const int32_t lasts[SHAPE_COUNT] = {140000, 40000, 40000, 2000, 2000, 2000};
    for (enum shape shape = 0; shape < SHAPE_COUNT; shape++) {
        const int32_t last = lasts[shape];
        struct box_sum *portable = kernel(shape, 1, last, 2, TALLY_PORTABLE);
        for (enum tally_path path = TALLY_PORTABLE + 1; path < TALLY_PATHS; path++)
            if (tally_path_available(path))
                assert_same_and_free(kernel(shape, 1, last, 2 * (int)path + 1, path), portable,
                                     last);
        free(portable);
    }
}

TEST(a_late_start_agrees_with_the_plain_computation)
{
    static const int32_t firsts[SHAPE_COUNT] = {131000, 60000, 60000, 6000, 6000, 6001};
    for (enum shape shape = 0; shape < SHAPE_COUNT; shape++) {
        const int32_t first = firsts[shape], last = first + (shape < SOLID_COUNT ? 200 : 6);
        struct box_sum *expected = new_sums(last - first + 1);
        plain_sums(shape, first, last, expected);
        assert_same_and_free(kernel(shape, first, last, 2, tally_best_path()), expected,
                             last - first + 1);
        free(expected);
    }
}

TEST(many_small_bands_give_the_sums_of_one_large_band)
{
    /* The widest bands are wider than a row of a sweep and than a tile's slack. */
    static const struct {
        int32_t width, last_solid, last_polygon;
    } sizes[] = {{1, 150, 60}, {7, 700, 200}, {97, 3001, 901}, {2500, 20000, 5001}};
    for (enum shape shape = 0; shape < SHAPE_COUNT; shape++)
        for (size_t i = 0; i < COUNT_OF(sizes); i++) {
            const int32_t last =
                shape_is_solid(shape) ? sizes[i].last_solid : sizes[i].last_polygon;
            struct box_sum *whole = kernel(shape, 1, last, 2, tally_best_path());
            for (int32_t first = 1; first < last; first += last / 2 + 1)
                assert_same_and_free(run_job((struct sum_job){.shape = shape,
                                                              .first = first,
                                                              .last = last,
                                                              .threads = 2,
                                                              .path = tally_best_path(),
                                                              .band_width = sizes[i].width}),
                                     whole + first - 1, last - first + 1);
            free(whole);
        }
}

TEST(early_sweeps_of_the_dense_planes_change_no_sum)
{
    enum { UPTO = 1000 };
    for (enum shape shape = SOLID_COUNT; shape < SHAPE_COUNT; shape++) {
        struct box_sum *whole = kernel(shape, 1, UPTO, 2, tally_best_path());
        for (uint32_t load = 1; load <= 400; load *= 20)
            assert_same_and_free(run_job((struct sum_job){.shape = shape,
                                                          .first = 1,
                                                          .last = UPTO,
                                                          .threads = 2,
                                                          .path = tally_best_path(),
                                                          .sweep_load = load}),
                                 whole, UPTO);
        free(whole);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_path_gives_the_sums_of_the_class_rows),
        cmocka_unit_test(every_term_of_the_solids_agrees_with_the_plain_computation),
        cmocka_unit_test(every_path_gives_the_polygons_of_the_definition),
        cmocka_unit_test(every_path_and_thread_count_gives_the_portable_sums),
        cmocka_unit_test(a_late_start_agrees_with_the_plain_computation),
        cmocka_unit_test(many_small_bands_give_the_sums_of_one_large_band),
        cmocka_unit_test(early_sweeps_of_the_dense_planes_change_no_sum),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
