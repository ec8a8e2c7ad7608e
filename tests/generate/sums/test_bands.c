/* How a job is cut up and reported, shown by a method that adds nothing. */
#include "generate/sums/bands.h"
#include "generate/sums/solids/running.h"
#include "helpers/check.h"
#include "support/stop.h"

enum { PARTS = 12, MAX_BANDS = 20 };

/* One thread writes the bands, and the caller's the rest. */
static struct seen {
    struct band bands[MAX_BANDS];
    int band_count, parts[PARTS];
    int32_t delivered, stop_above;
    double done;
} seen;

static int32_t count_parts(const void *plan, struct band band)
{
    (void)plan;
    assert_true(seen.band_count < MAX_BANDS);
    seen.bands[seen.band_count++] = band;
    return PARTS;
}

static bool work(const void *plan, struct band band, struct parts *parts, struct tally *tally)
{
    (void)plan, (void)band, (void)tally;
    for (int32_t part; parts_take(parts, &part);)
        seen.parts[part]++;
    return true;
}

static bool sink(void *context, int32_t first, int32_t last, const struct box_sum *sums,
                 struct error *error)
{
    (void)context, (void)sums, (void)error;
    assert_true(first == seen.delivered + 1 && last - first < MAX_SUM_SLICE);
    seen.delivered = last;
    if (last > seen.stop_above)
        stop_request();
    return true;
}

static void report(void *context, double done)
{
    (void)context;
    assert_true(seen.done <= done + 1e-9 && done <= 1);
    seen.done = done;
}

static void run(int32_t first, int32_t last, int32_t stop_above)
{
    static const struct sum_scheme scheme = {
        .unit = 1,
        .repeats = 1,
        .method_count = 1,
        .methods = {{.count_parts = count_parts, .work = work, .share = 1}},
        .dilations = BY_ODD_SQUARES,
        .widest = 300000,
        .exponent = 2,
        .brief = 100000};
    const struct sum_job job = {.shape = SHAPE_CUBE,
                                .first = first,
                                .last = last,
                                .threads = 1,
                                .sink = sink,
                                .report = report};
    seen = (struct seen){.delivered = first - 1, .stop_above = stop_above};
    assert_succeeds(bands_run(&job, &scheme, &error));
}

TEST(no_band_of_a_long_job_has_more_than_a_quarter_of_the_work)
{
    for (int32_t first = 1; first < 1000000; first += 450000) {
        run(first, 1000000, INT32_MAX);
        const double all = 1e12 - (first - 1.0) * (first - 1.0);
        for (int i = 0; i < seen.band_count; i++) {
            const double low = seen.bands[i].first - 1, high = seen.bands[i].last;
            assert_true(high - low <= 300000 && high * high - low * low < 0.2501 * all);
        }
        for (int part = 0; part < PARTS; part++)
            assert_int_equal(seen.parts[part], seen.band_count);
        assert_true(seen.delivered == 1000000 && seen.done > 0.9999);
    }
}

TEST(a_brief_job_is_one_band)
{
    run(1, 100000, INT32_MAX);
    assert_int_equal(seen.band_count, 1);
}

/* Opens two pieces of the weight 24 in a running cell that may hold 47. */
static bool overload(const void *plan, struct band band, struct parts *parts, struct tally *tally)
{
    (void)plan, (void)band, (void)parts;
    struct running_cell cell = {0};
    struct changes changes;
    changes_put(&changes, 0, 0, 24, 24, (struct piece){0});
    for (int i = 0; i < 2; i++)
        changes_apply(&changes, 0, EVENT_OPEN, &cell, 47, tally);
    return true;
}

TEST(a_broken_bound_is_named_and_nothing_is_delivered)
{
    const struct sum_scheme scheme = {
        .unit = 1,
        .repeats = 1,
        .method_count = 1,
        .methods = {{.count_parts = count_parts, .work = overload, .share = 1}},
        .dilations = BY_ODD_SQUARES,
        .widest = 100,
        .exponent = 2,
        .brief = 100};
    const struct sum_job job = {
        .shape = SHAPE_CUBE, .first = 1, .last = 100, .threads = 2, .sink = sink};
    seen = (struct seen){0};
    assert_fails_with(bands_run(&job, &scheme, &error),
                      "bound of 47 on its weight, for m = 1..100. None of those sums was stored, "
                      "and the catalog is safe");
    assert_int_equal(seen.delivered, 0);
}

/* The request cannot be taken back, so this comes last. */
TEST(nothing_is_delivered_after_a_stop)
{
    run(1, 1000000, 1);
    assert_int_equal(seen.delivered, MAX_SUM_SLICE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_band_of_a_long_job_has_more_than_a_quarter_of_the_work),
        cmocka_unit_test(a_brief_job_is_one_band),
        cmocka_unit_test(a_broken_bound_is_named_and_nothing_is_delivered),
        cmocka_unit_test(nothing_is_delivered_after_a_stop),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
