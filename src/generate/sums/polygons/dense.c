/* Along a line of a cone, where j is fixed and i grows, m moves by the stride, Y + Z is linear and
 * Y * Z is quadratic. So a line need not be walked. Its values and their differences are entered in
 * a table at the m where it begins, and taken out where it ends. One sweep of the table then adds
 * up all the lines of one stride. */
#include "generate/sums/polygons/dense.h"

#include <assert.h>
#include <string.h>

#include "support/stop.h"

/* A window is an interval of m, at most this share of all. Narrow ones stay in cache, but cut more
 * lines in two. */
#define WINDOWS 16

/* A part is one window, with about this many of the strides. */
#define PART_STRIDES 32

/* Lines whose weights add up to this can share a sweep: each adds at most w * m^2 to one number. */
#define MAX_LOAD (UINT64_MAX / MAX_POLYGON_N / MAX_POLYGON_N)

/* Sums over the lines that pass through one m, modulo 2^64. */
struct differences {
    uint64_t weight;
    uint64_t linear, linear_step;                 /* of w * (Y + Z) */
    uint64_t product, product_step, product_bend; /* of w * Y * Z */
};

struct window {
    int32_t first, last;
    struct differences *table; /* by m - first */
    uint64_t load;             /* the weight of the lines in the table */
    uint64_t most_load;
    struct box_sum *sums; /* by m - first */
};

/* Adds the table's lines to the sums, and empties it. */
static void sweep(struct window *window, int32_t stride)
{
    for (int32_t m = window->first; m <= window->last; m++) {
        const struct differences here = window->table[m - window->first];
        window->table[m - window->first] = (struct differences){0};
        window->sums[m - window->first].s0 += (int64_t)here.weight;
        window->sums[m - window->first].s1 += (int64_t)here.linear;
        window->sums[m - window->first].s2 += here.product;
        if (m + stride > window->last)
            continue;
        struct differences *next = &window->table[m + stride - window->first];
        next->weight += here.weight;
        next->linear += here.linear + here.linear_step;
        next->linear_step += here.linear_step;
        next->product += here.product + here.product_step;
        next->product_step += here.product_step + here.product_bend;
        next->product_bend += here.product_bend;
    }
    window->load = 0;
}

/* Enters the line that begins at (i, j) and never ends. No product is above 2^47. */
static inline void enter(struct window *window, const struct cone *cone, int32_t i, int32_t j,
                         int64_t w)
{
    const int64_t m = (int64_t)cone->m.i * i + (int64_t)cone->m.j * j;
    if (m > window->last)
        return;
    const int64_t dy = cone->y.i, y = cone->y.i * i + cone->y.j * j;
    const int64_t dz = cone->z.i, z = cone->z.i * i + cone->z.j * j;
    struct differences *cell = &window->table[m - window->first];
    cell->weight += (uint64_t)w;
    cell->linear += (uint64_t)(w * (y + z));
    cell->linear_step += (uint64_t)(w * (dy + dz));
    cell->product += (uint64_t)(w * y * z);
    cell->product_step += (uint64_t)(w * (y * dz + dy * z + dy * dz));
    cell->product_bend += (uint64_t)(w * 2 * dy * dz);
}

struct interval {
    int32_t first, last;
};

/* A fraction, as its floor and what remains of its numerator. */
struct mixed {
    int32_t floor, rest;
};

/* The condition factor * i + slope * j + constant >= 0, followed from one j to the next without a
 * division. `at` is (slope * j + constant) / divisor, and `step` is slope / divisor. */
struct bound {
    int32_t factor, divisor;
    struct mixed at, step;
};

static inline struct mixed divide(int32_t numerator, int32_t divisor)
{
    const int32_t floor = numerator / divisor - (numerator % divisor < 0);
    return (struct mixed){floor, numerator - floor * divisor};
}

static inline struct bound bound_at(int32_t factor, int32_t slope, int32_t constant, int32_t j)
{
    const int32_t divisor = larger(abs(factor), 1);
    return (struct bound){factor, divisor, divide(slope * j + constant, divisor),
                          divide(slope, divisor)};
}

/* Keeps the i of a line that meet the condition, and moves on to the next line. */
static inline void clip(struct interval *line, struct bound *bound)
{
    if (bound->factor > 0)
        line->first = larger(line->first, -bound->at.floor);
    else if (bound->factor < 0 || bound->at.floor < 0)
        line->last = smaller(line->last, bound->at.floor);

    const int32_t rest = bound->at.rest + bound->step.rest, carry = rest >= bound->divisor;
    bound->at =
        (struct mixed){bound->at.floor + bound->step.floor + carry, rest - carry * bound->divisor};
}

/* The j at which a ray of the cone has this m, rounded towards zero. */
static int32_t line_at(const struct cone *cone, struct pair ray, int32_t m)
{
    return (int32_t)((int64_t)m * ray.j / pair_dot(cone->m, ray));
}

/* A cone's numbers are below 3d, and |j| <= m / d, so 32 bits hold their products. */
static void add_cone(struct window *window, const struct cone *cone)
{
    const struct pair from = cone->from, to = cone->to;
    const int32_t stride = cone->m.i;
    const int32_t first_j = line_at(cone, from, from.j < 0 ? window->last : window->first);
    const int32_t last_j = line_at(cone, to, to.j > 0 ? window->last : window->first);
    struct bound in_window = bound_at(stride, cone->m.j, -window->first, first_j);
    struct bound after_from = bound_at(-from.j, from.i, 0, first_j);
    struct bound before_to = bound_at(to.j, -to.i, -1, first_j);
    for (int32_t j = first_j; j <= last_j; j++) {
        struct interval line = {0, window->last};
        clip(&line, &in_window);
        clip(&line, &after_from);
        clip(&line, &before_to);
        if (line.first > line.last)
            continue;
        if (window->load + cone->weight > window->most_load)
            sweep(window, stride);
        window->load += cone->weight;
        enter(window, cone, line.first, j, cone->weight);
        enter(window, cone, line.last + 1, j, -cone->weight);
    }
}

/* The strides of one group are this far apart, so that all groups cost about the same. */
static int32_t count_groups(const struct dense_plan *plan)
{
    return plan->cones.strides / PART_STRIDES + 1;
}

static int32_t count_windows(const struct dense_plan *plan, struct band band)
{
    return (band.last - band.first) / plan->widest_window + 1;
}

static int32_t count_parts(const void *plan, struct band band)
{
    return count_windows(plan, band) * count_groups(plan);
}

static void add_group(struct window *window, const struct dense_plan *plan, int32_t group)
{
    for (int32_t stride = group + 1; stride < plan->cones.strides && !stop_requested();
         stride += count_groups(plan)) {
        const struct cone_list *list = &plan->cones.by_stride[stride];
        for (size_t k = 0; k < list->count; k++)
            add_cone(window, &list->cones[k]);
        if (window->load > 0)
            sweep(window, stride);
    }
}

static bool work(const void *argument, struct band band, struct parts *parts, struct tally *tally)
{
    const struct dense_plan *plan = argument;
    const int32_t windows = count_windows(plan, band), width = band.last - band.first + 1;
    const size_t room = (size_t)(width / windows) + 1;
    struct window window = {.table = calloc(room, sizeof *window.table),
                            .most_load = plan->most_load,
                            .sums = malloc(room * sizeof *window.sums)};
    const bool ok = window.table != NULL && window.sums != NULL;
    for (int32_t part; ok && parts_take(parts, &part);) {
        const int32_t k = part / count_groups(plan);
        window.first = band.first + k * width / windows;
        window.last = band.first + (k + 1) * width / windows - 1;
        memset(window.sums, 0, room * sizeof *window.sums);
        add_group(&window, plan, part % count_groups(plan));
        tally_totals_add(tally->totals, window.first, window.last, window.sums);
    }
    free(window.table);
    free(window.sums);
    return ok;
}

struct sum_method dense_method(const struct dense_plan *plan, double share)
{
    return (struct sum_method){count_parts, work, plan, .margin = 0, .share = share};
}

bool dense_init(struct dense_plan *plan, enum lattice lattice, int32_t last_d, int32_t last_m,
                uint32_t sweep_load)
{
    assert(last_d <= MAX_CONE_D && last_m <= MAX_POLYGON_N && sweep_load <= MAX_LOAD);
    plan->widest_window = last_m / WINDOWS + 1;
    plan->most_load = sweep_load > 0 ? sweep_load : MAX_LOAD;
    return cones_init(&plan->cones, lattice, last_d);
}

void dense_clear(struct dense_plan *plan)
{
    cones_clear(&plan->cones);
}
