#include <math.h>

#include "cli/arguments.h"
#include "cli/progress.h"
#include "helpers/check.h"

TEST(numbers_ranges_and_labels)
{
    const struct range allowed = {1, 100};
    struct range range = {0};
    assert_succeeds(arguments_range("007..100", "N", allowed, &range, &error));
    assert_true(range.first == 7 && range.last == 100);
    static const char *const ranges[][2] = {
        {"-5", "negative"},
        {"2.5", "not a whole"},
        {"", "not a whole"},
        {"1.25e1", "not a whole"},
        {"1e", "not a whole"},
        {"1__0", "not a whole"},
        {"10_", "not a whole"},
        {"2*5", "not a whole"},
        {"1e-1", "not a whole"},
        {"1.000", "not a whole"},
        {"2^64", "beyond the limit"},
        {"1e99999999999999999999", "beyond the limit"},
        {"1.0000000000000000000001e1", "not a whole"},
        {"0", "too small"},
        {"101", "beyond the limit"},
        {"5..", "lacks an end"},
        {"9..3", "backwards"},
        {"1...3", "not a whole"},
        {"18446744073709551617", "beyond the limit"},
    };
    for (size_t i = 0; i < COUNT_OF(ranges); i++)
        assert_fails_with(arguments_range(ranges[i][0], "N", allowed, &range, &error),
                          ranges[i][1]);

    static const char *const spellings[] = {"1_000_000", "1e6",   "1E+6",    "10^6",
                                            "100^3",     "0.1e7", "1.000e6", "1_0*10^5"};
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        assert_succeeds(
            arguments_range(spellings[i], "N", (struct range){0, MAX_COUNT_N}, &range, &error));
        assert_int_equal(range.last, 1000000);
    }

    int64_t d = 0, idx = 0;
    assert_succeeds(arguments_label("D13.10", &d, &idx, &error));
    assert_true(d == 13 && idx == 10);
    static const char *const labels[][2] = {{"13", "not a label"},      {"d.1", "not a label"},
                                            {"d13.0", "too small"},     {"d14.1", "even"},
                                            {"d13.2e1", "not a label"}, {"d13.2x", "not a whole"}};
    for (size_t i = 0; i < COUNT_OF(labels); i++)
        assert_fails_with(arguments_label(labels[i][0], &d, &idx, &error), labels[i][1]);
}

TEST(views)
{
    double azimuth = 0, elevation = 0;
    assert_succeeds(arguments_view("-30,22.5", &azimuth, &elevation, &error));
    assert_true(azimuth == -30 && elevation == 22.5);
    assert_succeeds(arguments_view("+360, -9e1", &azimuth, &elevation, &error));
    assert_true(azimuth == 360 && elevation == -90);
    static const char *const malformed[] = {"",     "30",    "30,",   ",20",    "1,2,3", "30 20",
                                            "1,2x", "nan,0", "0,inf", "0x10,0", "-,1",   "1e,1"};
    for (size_t i = 0; i < COUNT_OF(malformed); i++)
        assert_fails_with(arguments_view(malformed[i], &azimuth, &elevation, &error),
                          "not two numbers");
    static const char *const too_large[] = {"360.1,0", "-361,0", "0,90.5", "0,-91", "1e999,0"};
    for (size_t i = 0; i < COUNT_OF(too_large); i++)
        assert_fails_with(arguments_view(too_large[i], &azimuth, &elevation, &error),
                          "out of range");
}

/* Work whose start is slow: it has a part that grows only in proportion. */
TEST(the_estimate_of_time_left_never_halves_within_a_second)
{
    struct progress progress = {0};
    double before[10] = {0};
    for (int tenth = 1; tenth < 600; tenth++) {
        const double time = tenth / 10.0,
                     share = sqrt(0.25 + 2 * time / 60) - 0.5; /* t = 30 (s + s^2) */
        const double left =
            progress_estimate(&progress, (struct progress_mark){time, share * share});
        assert_true(left > before[tenth % 10] / 2 || before[tenth % 10] == 0);
        assert_true(time < 30 || (left >= 60 - time && left < 1.5 * (60 - time) + 2));
        before[tenth % 10] = left;
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_ranges_and_labels),
        cmocka_unit_test(views),
        cmocka_unit_test(the_estimate_of_time_left_never_halves_within_a_second),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
