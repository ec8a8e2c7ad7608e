#include "helpers/plain_sums.h"

#include "geometry/frame.h"
#include "helpers/plain_polygons.h"

struct search {
    enum shape shape;
    int64_t first, last;
    struct box_sum *sums;
};

struct box plain_box(enum shape shape, const int64_t t[4], int transposed)
{
    const int64_t w = transposed ? -t[0] : t[0], x = t[1], y = t[2], z = t[3];
    const struct frame frame = {{
        {{w * w + x * x - y * y - z * z, 2 * (x * y - w * z), 2 * (x * z + w * y)}},
        {{2 * (x * y + w * z), w * w - x * x + y * y - z * z, 2 * (y * z - w * x)}},
        {{2 * (x * z - w * y), 2 * (y * z + w * x), w * w - x * x - y * y + z * z}},
    }};
    return span_box(&(struct span){.frame = frame}, shape);
}

int64_t plain_signed_permutations(const int64_t t[4])
{
    int64_t count = 24, run = 0;
    for (int i = 0; i < 4; i++) {
        run = i > 0 && t[i] == t[i - 1] ? run + 1 : 1;
        count = count / run * (t[i] != 0 ? 2 : 1);
    }
    return count;
}

static void add_tuple(const struct search *search, const int64_t t[4], int transposed)
{
    const bool two_classes = t[0] > t[1] && t[1] > t[2] && t[2] > t[3] && t[3] > 0;
    if ((t[0] + t[1] + t[2] + t[3]) % 2 == 0 || (transposed && !two_classes) ||
        integer_gcd(integer_gcd(t[0], t[1]), integer_gcd(t[2], t[3])) != 1)
        return;
    const struct box box = plain_box(search->shape, t, transposed);
    const int64_t w =
        plain_signed_permutations(t) / (two_classes ? 16 : 8) * shapes[search->shape].copies;
    struct box_sum *sum = &search->sums[box.x - search->first];
    sum->s0 += w;
    sum->s1 += w * (box.y + box.z);
    sum->s2 += (int128)w * box.y * box.z;
}

/* For p >= q >= r >= s >= 0, m never falls as p grows. So the p in the band are an interval, found
 * by walking from where it began for the s before.
 *
 * The proof uses the entries of docs/kernel.md, of which only |g| and |c| can fall. The first falls
 * at the rate 2s, and each other entry of its row or column grows at least that fast. The second
 * falls, at the rate 2p, only while p^2 - q^2 < r^2 - s^2. Then p < q + r, and the two other
 * entries together grow at the rate 2(q + r), which settles the cube. And then |c| <= 2q(r - s) <=
 * e_minus, so it is the least entry of its row and column, which the other two solids ignore. */
static void add_row(const struct search *search, int64_t q, int64_t r, int transposed)
{
    int64_t start = integer_max(q, integer_sqrt((uint64_t)search->first / 3));
    for (int64_t s = 0; s <= r; s++) {
        int64_t t[4] = {start, q, r, s};
        while (t[0] > q && plain_box(search->shape, t, transposed).x >= search->first)
            t[0]--;
        start = t[0];
        for (int64_t m; (m = plain_box(search->shape, t, transposed).x) <= search->last; t[0]++) {
            if (m >= search->first)
                add_tuple(search, t, transposed);
            else
                start = t[0] + 1;
        }
    }
}

static void add_solids(enum shape shape, int64_t first, int64_t last, struct box_sum *sums)
{
    const struct search search = {shape, first, last, sums};
    /* With p >= q, m is at least 4q^2 for an octahedron, and d for any solid. */
    const int64_t factor = shape == SHAPE_OCTAHEDRON ? 4 : 2;
    for (int64_t q = 0; factor * q * q <= last; q++)
        for (int64_t r = 0; r <= q && 2 * q * q + r * r <= last; r++)
            for (int transposed = 0; transposed < 2; transposed++)
                add_row(&search, q, r, transposed);
}

void plain_sums(enum shape shape, int64_t first, int64_t last, struct box_sum *sums)
{
    if (shapes[shape].dimension == 3)
        add_solids(shape, first, last, sums);
    else
        for (int64_t m = first; m <= last; m++)
            sums[m - first] = plain_polygon_sum(shape, m);
}
