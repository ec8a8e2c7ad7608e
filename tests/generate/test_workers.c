/* The generators with more workers than the command line gives them on a small machine. */
#include <stdlib.h>

#include "generate/classes/classes.h"
#include "generate/sums/sums.h"
#include "geometry/family.h"
#include "helpers/check.h"
#include "helpers/plain_sums.h"

static const int workers[] = {1, 3, 7, 64};

/* The sums of the octahedra whose classes have come, and the side that is to come next. */
struct sides_seen {
    struct box_sum *sums;
    int32_t next_d;
};

static bool take_side(void *context, const struct class_record *records, size_t count,
                      struct error *error)
{
    struct sides_seen *seen = context;
    for (size_t i = 0; i < count; i++) {
        const struct class_record *record = &records[i];
        assert_true(record->d == seen->next_d && record->idx == (int32_t)i + 1);
        assert_true(i == 0 || class_compare(record - 1, record) < 0);
        if (!class_check(record, error))
            return false;
        const struct box box = {record->box[0], record->box[1], record->box[2]};
        box_sum_add(&seen->sums[box.x - 1], box, class_orientations(record));
    }
    seen->next_d += 2;
    return true;
}

TEST(the_classes_come_whole_and_in_order)
{
    enum { UPTO = 900 };
    static struct box_sum plain[UPTO];
    plain_sums(SHAPE_OCTAHEDRON, 1, UPTO, plain);
    for (enum method method = METHOD_QUATERNION; method <= METHOD_PAPER; method++)
        for (size_t i = 0; i < COUNT_OF(workers); i++) {
            struct box_sum sums[2 * UPTO] = {{0}};
            struct sides_seen seen = {sums, 1};
            const struct class_job job = {.method = method,
                                          .first = 1,
                                          .last = UPTO,
                                          .threads = workers[i],
                                          .sink = take_side,
                                          .context = &seen};
            assert_succeeds(generate_classes(&job, &error));
            assert_int_equal(seen.next_d, UPTO + 1);
            for (int m = 0; m < UPTO; m++)
                assert_sum_equal(&sums[m], &plain[m]);
        }
}

struct sums_seen {
    const struct box_sum *plain; /* from m = 1 */
    int32_t next_m;
};

static bool take_sums(void *context, int32_t first, int32_t last, const struct box_sum *sums,
                      struct error *error)
{
    (void)error;
    struct sums_seen *seen = context;
    assert_int_equal(first, seen->next_m);
    for (; seen->next_m <= last; seen->next_m++)
        assert_sum_equal(&sums[seen->next_m - first], &seen->plain[seen->next_m - 1]);
    return true;
}

TEST(the_sums_of_three_bands_are_the_plain_ones)
{
    for (enum shape shape = 0; shape < SHAPE_COUNT; shape++) {
        const int32_t last = shape_is_solid(shape) ? 6000 : 600;
        struct box_sum *plain = calloc((size_t)last, sizeof *plain);
        assert_non_null(plain);
        plain_sums(shape, 1, last, plain);
        for (size_t i = 0; i < COUNT_OF(workers); i++) {
            struct sums_seen seen = {plain, 1};
            const struct sum_job job = {.shape = shape,
                                        .first = 1,
                                        .last = last,
                                        .threads = workers[i],
                                        .path = tally_best_path(),
                                        .sink = take_sums,
                                        .context = &seen,
                                        .band_width = last / 3};
            assert_succeeds(generate_sums(&job, &error));
            assert_int_equal(seen.next_m, last + 1);
        }
        free(plain);
    }
}

/* Adds up each class's copies, one grid at a time, with no histogram. */
struct walked {
    struct selection selection;
    struct box_sum *counts; /* from n = 1 */
    int32_t first;          /* the sizes from here on are counted */
};

static bool walk_side(void *context, const struct class_record *records, size_t count,
                      struct error *error)
{
    (void)error;
    struct walked *walked = context;
    const struct multipliers multipliers = selection_multipliers(&walked->selection, records->d);
    for (size_t i = 0; i < count; i++) {
        struct family family;
        struct specimen specimen;
        family_begin(&family, &walked->selection, &records[i], &multipliers);
        while (family_next(&family, &specimen))
            for (struct grid grid = walked->selection.grid; grid.n >= walked->first; grid.n--)
                walked->counts[grid.n - 1].s2 += grid_copies(&grid, &specimen);
    }
    return true;
}

static void compare_slanted(enum grid_kind kind, enum shape shape, int32_t first, int32_t last)
{
    struct walked walked = {selection_of_shape(shape), calloc((size_t)last, sizeof *walked.counts),
                            first};
    assert_non_null(walked.counts);
    walked.selection.grid = (struct grid){.kind = kind, .n = last};
    const struct class_job classes = {
        .first = 1, .last = 2 * last, .threads = 1, .sink = walk_side, .context = &walked};
    assert_succeeds(generate_classes(&classes, &error));
    for (size_t i = 0; i < COUNT_OF(workers); i++) {
        struct sums_seen seen = {walked.counts, first};
        const struct sum_job job = {.grid = kind,
                                    .shape = shape,
                                    .first = first,
                                    .last = last,
                                    .threads = workers[i],
                                    .sink = take_sums,
                                    .context = &seen};
        assert_succeeds(generate_sums(&job, &error));
        assert_int_equal(seen.next_m, last + 1);
    }
    free(walked.counts);
}

TEST(the_twelve_slanted_sequences_are_those_of_the_classes)
{
    for (enum grid_kind kind = GRID_TETRAHEDRON; kind <= GRID_OCTAHEDRON; kind++)
        for (enum shape shape = 0; shape < SHAPE_COUNT; shape++) {
            for (int32_t last = 1; last < 8; last++)
                compare_slanted(kind, shape, 1, last);
            compare_slanted(kind, shape, 1, 120);
        }
}

/* Here the frame d = 1 is cut into two parts. */
TEST(the_parts_of_a_small_frame_add_up)
{
    compare_slanted(GRID_TETRAHEDRON, SHAPE_SQUARE, 1500, 1500);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_classes_come_whole_and_in_order),
        cmocka_unit_test(the_sums_of_three_bands_are_the_plain_ones),
        cmocka_unit_test(the_twelve_slanted_sequences_are_those_of_the_classes),
        cmocka_unit_test(the_parts_of_a_small_frame_add_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
