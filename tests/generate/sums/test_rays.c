/* The rays of cubes and tetrahedra at the largest numbers that they meet, which no quick job
 * reaches. */
#include "generate/sums/solids/ray_sweep.h"
#include "helpers/check.h"
#include "helpers/plain_sums.h"

enum { WIDTH = 600000, FIRST = MAX_COUNT_N - WIDTH + 1, COLUMNS = 8 };

static bool is_in_zone(int64_t p, struct ray ray, int32_t kappa)
{
    const int64_t q = ray.q, r = ray.r, s = ray.s, odd = (p & 1) + (q & 1) + (r & 1) + (s & 1);
    return p > q && (p - q) * (p - q) > 2 * q * q && p >= q + r + integer_abs(s) + (s < 0) &&
           (odd % 2 == 1 ? 1 : odd) == kappa;
}

/* The last of the leads that is the longest side, by the box that the frame itself gives. */
static int plain_lead(enum shape shape, int32_t p, struct ray ray, int64_t longest)
{
    const struct ray_sides sides = ray_sides(shape, ray, p);
    int lead = ray_leads(shape) - 1;
    while (lead >= 0 && sides.leads[lead].value != longest)
        lead--;
    assert_true(lead >= 0);
    return lead;
}

static void add_ray(struct box_sum *sums, const struct strip *strip, int lead, struct ray ray,
                    int64_t delta)
{
    const int64_t kappa = strip->kappa, shift = lead_shift(strip->shape, lead, ray);
    /* The signed permutations of q, r and |s|, shared between the two signs of s. */
    const int64_t weight =
        plain_signed_permutations((int64_t[]){INT32_MAX, ray.q, ray.r, abs(ray.s)}) / 8 /
        (ray.s != 0 ? 2 : 1);
    for (int64_t t = integer_sqrt((uint64_t)(kappa * FIRST - delta));
         t * t + delta <= kappa * MAX_COUNT_N; t++) {
        const int64_t p = t - shift;
        if (t * t + delta < kappa * FIRST || !is_in_zone(p, ray, strip->kappa))
            continue;
        const struct box box = plain_box(strip->shape, (int64_t[]){p, ray.q, ray.r, ray.s}, 0);
        if (plain_lead(strip->shape, (int32_t)p, ray, box.x) != lead)
            continue;
        assert_true(box.x == t * t + delta);
        box_sum_add(&sums[box.x / kappa - FIRST],
                    (struct box){box.x / kappa, box.y / kappa, box.z / kappa}, weight);
    }
}

/* Follows delta down each column of q in integers alone, from where it was for the s before. */
static void add_strip(struct box_sum *sums, const struct strip *strip, int lead)
{
    const int64_t low = (int64_t)strip->kappa * strip->base,
                  high = low + (int64_t)2 * strip->kappa * COLUMNS - 1;
    const int32_t most_q = 2036; /* since kappa * m > 9.65 * q^2 */
    for (int32_t r = 0; r <= most_q; r++)
        for (int32_t s = -r, q = r; s <= r; s++) {
            const struct quadratic f = lead_delta(strip->shape, lead, r, s);
            const int64_t sign = f.a > 0 ? 1 : -1, from = sign > 0 ? low : -high,
                          to = sign > 0 ? high : -low;
            while (q > r && sign * (((int64_t)f.a * q + f.b) * q + f.c) >= from)
                q--;
            for (int64_t rising;
                 q <= most_q && (rising = sign * (((int64_t)f.a * q + f.b) * q + f.c)) <= to; q++)
                if (rising >= from)
                    add_ray(sums, strip, lead, (struct ray){q, r, s}, sign * rising);
        }
}

static void assert_strip(enum shape shape, int32_t kappa, int32_t base)
{
    const struct strip strip =
        strip_in_band(shape, kappa, base, COLUMNS, (struct band){FIRST, MAX_COUNT_N, false});
    struct box_sum *expected = calloc(WIDTH, sizeof *expected);
    assert_non_null(expected);
    for (int lead = 0; lead < ray_leads(shape); lead++)
        add_strip(expected, &strip, lead);

    for (enum tally_path path = 0; path < TALLY_PATHS && tally_path_available(path); path++) {
        struct box_sum *sums = calloc(WIDTH, sizeof *sums);
        struct running_cell cells[COLUMNS];
        struct tally_totals totals;
        struct tally tally;
        struct events events;
        assert_non_null(sums);
        assert_true(tally_totals_init(&totals, FIRST, MAX_COUNT_N, sums));
        assert_true(tally_init(&tally, path, &totals));
        assert_true(events_init(&events, STRIP_BUCKETS));
        assert_true(ray_events_find(&strip, path, &events));
        ray_sweep_run(&strip, &events, cells, &tally);
        tally_flush(&tally);
        int64_t weight = 0;
        for (int i = 0; i < WIDTH; i++) {
            weight += sums[i].s0;
            if (!box_sum_equal(&sums[i], &expected[i]))
                assert_sum_equal(&sums[i], &expected[i]);
        }
        assert_true(weight > 0);
        events_clear(&events);
        tally_clear(&tally);
        tally_totals_clear(&totals);
        free(sums);
    }
    free(expected);
}

TEST(strips_at_the_limit_agree_with_their_quaternions)
{
    for (int32_t kappa = 1; kappa <= 4; kappa *= 2) {
        assert_strip(SHAPE_CUBE, kappa, kappa == 4 ? -4000000 : -2000000);
        assert_strip(SHAPE_TETRAHEDRON, kappa, kappa == 2 ? 500000 : -400000 * kappa);
    }
}

/* What docs/kernel.md proves of the zone, tried on small and large quaternions. */
TEST(the_leads_are_the_longest_sides_and_delta_is_within_its_bounds)
{
    uint64_t seed = 25;
    for (int i = 0; i < 200000; i++) {
        const enum shape shape = i % 2 == 0 ? SHAPE_CUBE : SHAPE_TETRAHEDRON;
        const int32_t q = (int32_t)random_between(&seed, 0, i % 4 < 2 ? 12 : 2036);
        const int32_t r = (int32_t)random_between(&seed, 0, q);
        const struct ray ray = {q, r, (int32_t)random_between(&seed, -r, r)};
        const int32_t start = ray_start(ray, 1);
        assert_true(is_in_zone(start, ray, 1) && !is_in_zone(start - 2, ray, 1));
        const int32_t p = start + 2 * (int32_t)random_between(&seed, 0, i % 3 == 0 ? q / 2 : 1);
        const int64_t m = plain_box(shape, (int64_t[]){p, q, r, ray.s}, 0).x;
        const int lead = plain_lead(shape, p, ray, m);
        const int64_t t = p + lead_shift(shape, lead, ray), delta = m - t * t;
        const struct quadratic f = lead_delta(shape, lead, r, ray.s);
        assert_true(delta == ((int64_t)f.a * q + f.b) * q + f.c);
        assert_true(lead == 0 ? ray.s < 0 : delta <= 0);
        assert_true(shape == SHAPE_CUBE ? -m <= 2 * delta && 8 * delta <= m
                                        : 4 * integer_abs(delta) <= m);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(strips_at_the_limit_agree_with_their_quaternions),
        cmocka_unit_test(the_leads_are_the_longest_sides_and_delta_is_within_its_bounds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
