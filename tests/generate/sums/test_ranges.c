/* The kernel's parts at the largest numbers that they meet, which no quick job reaches. */
#include "generate/sums/solids/line_sweep.h"
#include "helpers/check.h"
#include "helpers/plain_sums.h"

enum { CELLS = 7000 };

struct bench {
    struct box_sum sums[CELLS];
    struct tally_totals totals;
    struct tally tally;
};

static struct bench *bench_open(enum tally_path path, int32_t first)
{
    struct bench *bench = calloc(1, sizeof *bench);
    assert_non_null(bench);
    assert_true(tally_totals_init(&bench->totals, first, first + CELLS - 1, bench->sums));
    assert_true(tally_init(&bench->tally, path, &bench->totals));
    return bench;
}

static void bench_check_and_close(struct bench *bench, const struct box_sum *expected)
{
    tally_flush(&bench->tally);
    for (int i = 0; i < CELLS; i++)
        assert_sum_equal(&bench->sums[i], &expected[i]);
    tally_clear(&bench->tally);
    tally_totals_clear(&bench->totals);
    free(bench);
}

TEST(a_tally_carries_past_64_bits)
{
    enum { TIMES = 2000 };
    const struct box box = {MAX_COUNT_N, MAX_COUNT_N - 1, MAX_COUNT_N - 2};
    static struct box_sum expected[CELLS];
    box_sum_add(&expected[CELLS - 1], box, (int64_t)MAX_WEIGHT * BLOCK * TIMES);
    assert_true(expected[CELLS - 1].s2 > (int128)UINT64_MAX * 4);

    struct bench *bench = bench_open(TALLY_PORTABLE, MAX_COUNT_N - CELLS + 1);
    struct tally_block block;
    for (int i = 0; i < BLOCK; i++)
        tally_put(&block, i, bench->tally.range, MAX_WEIGHT,
                  (struct extent){(int32_t)box.z, (int32_t)box.x, (int32_t)box.y});
    for (int i = 0; i < TIMES; i++)
        tally_add(&bench->tally, &block);
    bench_check_and_close(bench, expected);
}

/* Adds the half boxes of the tuples (u + r, q, r, s) whose h is one of CELLS from `first`. */
static void add_plainly(struct box_sum *sums, int32_t first, int64_t u, int64_t q, int64_t s,
                        int64_t times)
{
    const int64_t stride = 2 * integer_max(u, q + s), start = integer_max(s, q - u);
    const int64_t start_h =
        plain_box(SHAPE_OCTAHEDRON, (int64_t[]){u + start, q, start, s}, 0).x / 2;
    for (int64_t r = start + integer_max(first - start_h, 0) / stride; r <= q; r++)
        for (int transposed = 0; transposed < 2; transposed++) {
            const int64_t t[4] = {u + r, q, r, s};
            const struct box box = plain_box(SHAPE_OCTAHEDRON, t, transposed);
            if (box.x / 2 >= first + CELLS)
                return;
            if (box.x / 2 >= first)
                box_sum_add(&sums[box.x / 2 - first], (struct box){box.x / 2, box.y / 2, box.z / 2},
                            plain_signed_permutations(t) / 8 * times);
        }
}

/* Each sweep is run twice, so that the fullest cells spill. */
static void assert_sweeps(int32_t pace, int32_t first)
{
    enum { TIMES = 2 };
    struct box_sum *expected = calloc(CELLS, sizeof *expected);
    struct running_cell *cells = aligned_alloc(sizeof *cells, (size_t)pace * sizeof *cells);
    assert_true(expected != NULL && cells != NULL && first % 2 != 0);
    for (int32_t s = 0; 2 * s <= pace; s++) {
        for (int32_t q = s + (pace + 1) % 2; q + s < pace; q += 2)
            add_plainly(expected, first, pace, q, s, TIMES);
        for (int32_t u = (pace + 1) % 2; u < pace; u += 2)
            add_plainly(expected, first, u, pace - s, s, TIMES);
    }
    const struct line_sweep sweeps[FORMS] = {{FORM_ODD, pace, first, first + CELLS - 2},
                                             {FORM_EVEN, pace, first + 1, first + CELLS - 1}};
    for (enum tally_path path = 0; path < TALLY_PATHS && tally_path_available(path); path++) {
        struct bench *bench = bench_open(path, first);
        struct events events;
        assert_true(events_init(&events, CELLS / 2 / pace + 1));
        for (int i = 0; i < TIMES * FORMS; i++) {
            assert_true(line_events_find(&sweeps[i % FORMS], path, &events));
            line_sweep_run(&sweeps[i % FORMS], &events, cells, &bench->tally);
        }
        events_clear(&events);
        bench_check_and_close(bench, expected);
    }
    free(cells);
    free(expected);
}

TEST(sweeps_at_the_limit_agree_with_their_tuples)
{
    const int32_t top = MAX_COUNT_N / 2 - CELLS + 1;
    assert_sweeps(1119, top);     /* the least pace that reaches the top */
    assert_sweeps(2200, top);     /* nearly the greatest */
    assert_sweeps(1575, 4957001); /* the most tuples, 3070, have h = 4961250 */
}

/* Follows one side along a whole line, where the winner may change only at a takeover. */
static void assert_takeovers(struct rivals side, int32_t steps)
{
    const struct takeovers found = rivals_takeovers(side);
    struct rival *const entries[] = {&side.slow, &side.middle, &side.fast};
    struct rival expected = rivals_winner(side, 0);
    for (int32_t t = 0; t <= steps; t++) {
        const struct rival winner = rivals_winner(side, 0);
        assert_true(winner.value ==
                    larger(larger(side.slow.value, side.middle.value), side.fast.value));
        assert_true(t == found.middle || t == found.fast ||
                    (winner.value == expected.value && winner.step == expected.step &&
                     winner.bend == expected.bend));
        const struct rival earlier = rivals_winner(side, 1);
        assert_true(t == 0 || (earlier.value == expected.value && earlier.step == expected.step &&
                               earlier.bend == expected.bend));
        expected =
            (struct rival){winner.value + winner.step, winner.step + winner.bend, winner.bend};
        for (size_t i = 0; i < COUNT_OF(entries); i++) {
            entries[i]->value += entries[i]->step;
            entries[i]->step += entries[i]->bend;
        }
    }
}

TEST(takeovers_are_exact_on_the_longest_lines)
{
    uint64_t seed = 19;
    for (int i = 0; i < 4000; i++) {
        const int32_t pace = (int32_t)random_between(&seed, 1000, 2236);
        const int32_t s = (int32_t)random_between(&seed, 0, i % 4 < 2 ? 3 : pace / 2 - 2);
        const enum form form = i % 2 != 0 ? FORM_ODD : FORM_EVEN;
        const int32_t key = form == FORM_ODD ? (int32_t)random_between(&seed, s + 1, pace - s - 1)
                                             : (int32_t)random_between(&seed, 1, pace - 1);
        const struct line line =
            line_of(form, pace, s, key - (pace + key + (form == FORM_ODD ? s : 0) + 1) % 2);
        const struct line_sides sides = line_sides(form, line, line_first_r(line));
        const struct rivals all[] = {sides.y, sides.z, sides.transposed_y, sides.transposed_z};
        for (size_t k = 0; k < COUNT_OF(all); k++)
            assert_takeovers(all[k], line.q - line_first_r(line));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tally_carries_past_64_bits),
        cmocka_unit_test(sweeps_at_the_limit_agree_with_their_tuples),
        cmocka_unit_test(takeovers_are_exact_on_the_longest_lines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
