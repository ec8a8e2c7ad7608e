#include "geometry/histogram.h"

#include <stdlib.h>

/* What starts within the grid's size ends at most this many cells past it. */
#define MARGIN 2

int128 *histogram_new(const struct grid *grid)
{
    return calloc((size_t)grid->n + 1 + MARGIN, sizeof(int128));
}

void histogram_to_counts(int128 *histogram, const struct grid *grid)
{
    for (int sums = 0; sums < 4; sums++)
        for (int64_t n = 1; n <= grid->n; n++)
            histogram[n] += histogram[n - 1];
}

/* Dilated by t, these boxes have a j^3 + b j^2 + c j copies, where j = n + 1 - t m is positive. */
static inline void add_boxes(int128 *histogram, int64_t m, const struct box_sum *sum, int64_t t)
{
    const int128 a = sum->s0, b = t * (2 * a * m - sum->s1);
    const int128 c = (m * (m * a - sum->s1) + sum->s2) * (int128)(t * t);
    histogram[t * m] += a + b + c;
    histogram[t * m + 1] += 4 * a - 2 * c;
    histogram[t * m + 2] += a - b + c;
}

void histogram_add_sums(int128 *histogram, const struct grid *grid, int64_t m,
                        const struct box_sum *sum)
{
    for (int64_t t = 1; t * m <= grid->n; t++)
        add_boxes(histogram, m, sum, t);
}

/* Adds weight * P(n - c), for c >= 0, up to the size `last`. */
static void add_p(int128 *histogram, int64_t last, int64_t c, int64_t weight)
{
    if (c <= last)
        histogram[c] += weight;
}

/* The same for P(2n - c), whose first three terms are 1, 10 and 35, or else 4, 20 and 56. */
static void add_steep_p(int128 *histogram, int64_t last, int64_t c, int128 weight)
{
    const int64_t first = (c + 1) / 2, odd = c & 1;
    if (first > last)
        return;
    histogram[first] += weight * (odd ? 4 : 1);
    histogram[first + 1] += weight * (odd ? 4 : 6);
    histogram[first + 2] += weight * (odd ? 0 : 1);
}

static bool add_in_cube(int128 *histogram, int64_t last, const struct specimen *specimen)
{
    const struct box box = specimen_box(specimen);
    if (box.x > last)
        return false;
    struct box_sum sum = {0};
    box_sum_add(&sum, box, specimen->orientations);
    add_boxes(histogram, box.x, &sum, 1);
    return true;
}

static bool add_in_tetrahedron(int128 *histogram, int64_t last, const struct specimen *specimen)
{
    const struct heights heights = heights_of_span(&specimen->span, specimen->shape);
    const int64_t w = specimen->orientations;
    /* If w is odd, then e = e'. */
    add_p(histogram, last, heights_e(&heights), w / 2);
    add_p(histogram, last, heights_negative_e(&heights), w - w / 2);
    return integer_min(heights_sum(heights.hi), -heights_sum(heights.lo)) <= 2 * last;
}

/* Twelve times a cubic in j without a constant term: a j^3 + b j^2 + c j. */
struct cubic {
    int64_t a, b, c;
};

/* Adds half of sign * Q(k + slope * j). */
static inline void add_q(struct cubic *cubic, int64_t sign, int64_t k, int64_t slope)
{
    const int64_t y = k + 2; /* so that 6 Q(k) = y^3 - y */
    cubic->a += sign * slope * slope * slope;
    cubic->b += sign * 3 * slope * slope * y;
    cubic->c += sign * slope * (3 * y * y - 1);
}

/* The places of one parity, which are given at the size 0. With each step of n, each M_i grows by
 * 1, and S and its complement S' by 2. */
static void add_parity(int128 *histogram, int64_t last, const struct places *places, int64_t w)
{
    const int64_t *most = places->most;
    const int64_t f =
        -1 - integer_min(integer_min(most[0], most[1]), integer_min(most[2], most[3]));
    if (f >= last)
        return;
    const int64_t totals[] = {places->total, heights_sum(most) - places->total};
    struct cubic cubic = {0};
#pragma GCC unroll 2
    for (size_t end = 0; end < COUNT_OF(totals); end++) {
        const int64_t total = totals[end] + 2 * f;
        add_q(&cubic, total < -1 ? -1 : 1, total, 2);
        if (total < -1)
            add_steep_p(histogram, last, 2 * f - total, w);
#pragma GCC unroll 4
        for (int i = 0; i < GAPS; i++) {
            const int64_t k = total - (most[i] + f + 1);
            add_q(&cubic, k < -1 ? 1 : -1, k, 1);
            if (k < -1)
                add_p(histogram, last, f - k, -w);
        }
    }
    histogram[f + 1] += (int128)((cubic.a + cubic.b + cubic.c) / 12 * w);
    histogram[f + 2] += (int128)((4 * cubic.a - 2 * cubic.c) / 12 * w);
    histogram[f + 3] += (int128)((cubic.a - cubic.b + cubic.c) / 12 * w);
}

static bool add_in_octahedron(int128 *histogram, int64_t last, const struct specimen *specimen)
{
    const struct heights heights = heights_of_span(&specimen->span, specimen->shape);
    for (int i = 0; i < GAPS; i++)
        if (heights.hi[i] - heights.lo[i] > 2 * last)
            return false;
    for (int parity = 0; parity < PARITIES; parity++) {
        const struct places places = heights_octahedral_places(&heights, 0, parity);
        add_parity(histogram, last, &places, specimen->orientations);
    }
    return true;
}

bool histogram_add(int128 *histogram, const struct grid *grid, const struct specimen *specimen)
{
    static bool (*const add[])(int128 *, int64_t,
                               const struct specimen *) = {[GRID_CUBE] = add_in_cube,
                                                           [GRID_TETRAHEDRON] = add_in_tetrahedron,
                                                           [GRID_OCTAHEDRON] = add_in_octahedron};
    return add[grid->kind](histogram, grid->n, specimen);
}
