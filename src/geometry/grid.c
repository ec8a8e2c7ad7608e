#include "geometry/grid.h"

#include <stddef.h>

/* clang-format off */
static const struct grid_facts {
    const char *name;
    int64_t divisor;
    int64_t fit[SHAPE_COUNT]; /* no squared side is above fit * n^2 / 24, by enum shape */
} grids[] = {
    [GRID_CUBE]        = {"cube",         1, {48, 24, 48, 48, 27, 12}},
    [GRID_TETRAHEDRON] = {"tetrahedron", 12, {24, 16, 48, 48, 24, 12}},
    [GRID_OCTAHEDRON]  = {"octahedron",   6, {48, 32, 64, 72, 48, 24}},
    /* Here n is the shortest side for a solid, and the middle one for a polygon. */
    [GRID_BOX]         = {NULL,           1, {48, 24, 48, 64, 48, 16}},
};
/* clang-format on */

const char *grid_name(int i)
{
    return grids[i].name;
}

int64_t grid_divisor(enum grid_kind kind)
{
    return grids[kind].divisor;
}

static int64_t last_side2(enum grid_kind kind, enum shape shape, int64_t n)
{
    _Static_assert(MAX_COUNT_N < 1 << 24, "the product stays below 2^55");
    return grids[kind].fit[shape] * n * n / 24;
}

int64_t grid_last_side2(const struct grid *grid, enum shape shape)
{
    if (grid->kind != GRID_BOX)
        return last_side2(grid->kind, shape, grid->n);
    const struct box box = box_from_sides(grid->sides);
    return integer_min(last_side2(GRID_CUBE, shape, box.x),
                       last_side2(GRID_BOX, shape, shape_is_solid(shape) ? box.z : box.y));
}

static bool is_slanted(const struct grid *grid)
{
    return grid->kind == GRID_TETRAHEDRON || grid->kind == GRID_OCTAHEDRON;
}

struct figure grid_corners(const struct grid *grid)
{
    if (!is_slanted(grid))
        return (struct figure){
            2, {point_diagonal(0), grid->kind == GRID_BOX ? grid->sides : point_diagonal(grid->n)}};
    struct figure corners =
        shapes[grid->kind == GRID_TETRAHEDRON ? SHAPE_TETRAHEDRON : SHAPE_OCTAHEDRON].model;
    figure_dilate(&corners, grid->n);
    return corners;
}

/* In a cube or box, three gaps lie along the axes, and the last takes up what is left. */
static struct places box_places(const struct grid *grid, const struct figure *figure)
{
    const struct point slack = point_add(grid_corners(grid).points[1], -1, figure_extent(figure));
    const int64_t *at = slack.at, total = at[0] + at[1] + at[2];
    const struct point origin = point_scale(figure_corner(figure), -1);
    return (struct places){{at[0], at[1], at[2], total}, total, origin};
}

struct places grid_places(const struct grid *grid, const struct figure *figure, int set)
{
    static const struct span axes = {.rows = {{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}}};
    if (set > 0 && grid->kind != GRID_OCTAHEDRON)
        return (struct places){.total = -1};
    if (!is_slanted(grid))
        return box_places(grid, figure);
    const struct heights heights = heights_of(figure, &axes);
    if (grid->kind == GRID_TETRAHEDRON)
        return heights_tetrahedral_places(&heights, grid->n);
    return heights_octahedral_places(&heights, grid->n, 1 - set);
}

struct point grid_translation(const struct grid *grid, const struct places *places,
                              const int64_t gaps[GAPS])
{
    if (!is_slanted(grid))
        return point_add(places->origin, 1, (struct point){{gaps[0], gaps[1], gaps[2]}});
    return point_add(places->origin, -1,
                     (struct point){{gaps[0] + gaps[1], gaps[0] + gaps[2], gaps[0] + gaps[3]}});
}

int64_t grid_least_size(enum grid_kind kind, const struct span *span, enum shape shape)
{
    if (kind == GRID_CUBE)
        return span_box(span, shape).x;
    const struct heights heights = heights_of(&shapes[shape].model, span);
    if (kind == GRID_TETRAHEDRON)
        return integer_min(heights.e, heights.negative_e);
    const struct places even = heights_octahedral_places(&heights, 0, 0);
    const struct places odd = heights_octahedral_places(&heights, 0, 1);
    return integer_min(heights_shortfall(&even), heights_shortfall(&odd));
}

/* For the sizes from `first` to `last`, it is weight * the product of slope * x + offset[i]. */
struct term {
    int64_t first, last, weight, slope, offset[3];
};

#define SUBSETS (1U << GAPS)

/* Those of one class. They add up to grid_divisor() times its copies. */
struct terms {
    int count;
    struct term of[PARITIES * SUBSETS];
};

static inline void keep_term(struct terms *terms, struct term term)
{
    if (term.first <= term.last)
        terms->of[terms->count++] = term;
}

/* The term 6 * weight * P(slope * n + start), cut to the sizes at which P has a positive value.
 * Rounding may add a size at which its argument is -1, and there the product is 0. */
static inline struct term term_of_p(int64_t first, int64_t last, int64_t weight, int64_t slope,
                                    int64_t start)
{
    if (slope > 0)
        first = integer_max(first, -start / slope);
    else if (slope < 0)
        last = integer_min(last, -start / slope);
    else if (start < 0)
        last = first - 1;
    const int64_t b = start - slope; /* since x = n + 1 */
    return (struct term){first, last, weight, slope, {b + 1, b + 2, b + 3}};
}

/* Inclusion and exclusion over the set T of the gaps that are too large. */
static void keep_octahedral_terms(struct terms *terms, const struct places *at_zero, int64_t last,
                                  int64_t weight)
{
    const int64_t first = heights_shortfall(at_zero);
    if (first > last)
        return;
#pragma GCC unroll 16
    for (unsigned subset = 0; subset < SUBSETS; subset++) {
        const int size = __builtin_popcount(subset);
        int64_t start = at_zero->total;
#pragma GCC unroll 4
        for (int i = 0; i < GAPS; i++)
            if ((subset >> i & 1) != 0)
                start -= at_zero->most[i] + 1;
        keep_term(terms, term_of_p(first, last, size % 2 == 0 ? weight : -weight, 2 - size, start));
    }
}

/* The terms of a class, for the sizes up to the grid's. */
static void class_terms(const struct grid *grid, const struct specimen *specimen,
                        struct terms *terms)
{
    const int64_t n = grid->n, w = specimen->orientations;
    terms->count = 0;
    if (grid->kind == GRID_CUBE) {
        const struct box box = specimen_box(specimen);
        keep_term(terms, (struct term){box.x, n, w, 1, {-box.x, -box.y, -box.z}});
        return;
    }
    const struct heights heights = heights_of(&shapes[specimen->shape].model, &specimen->span);
    if (grid->kind == GRID_TETRAHEDRON) {
        keep_term(terms, term_of_p(0, n, w, 1, -heights.e));
        keep_term(terms, term_of_p(0, n, w, 1, -heights.negative_e));
        return;
    }
    for (int parity = 0; parity < PARITIES; parity++) {
        const struct places at_zero = heights_octahedral_places(&heights, 0, parity);
        keep_octahedral_terms(terms, &at_zero, n, w);
    }
}

static int128 term_at(const struct term *term, int64_t n)
{
    const int64_t sx = term->slope * (n + 1), *offset = term->offset;
    return (int128)(term->weight * (sx + offset[0])) * (sx + offset[1]) * (sx + offset[2]);
}

int128 grid_copies(const struct grid *grid, const struct specimen *specimen)
{
    if (grid->kind == GRID_BOX)
        return box_copies(specimen_box(specimen), specimen_omega(specimen), grid->sides);
    struct terms terms;
    class_terms(grid, specimen, &terms);
    int128 sum = 0;
    for (const struct term *term = terms.of; term < terms.of + terms.count; term++)
        if (term->last == grid->n)
            sum += term_at(term, grid->n);
    return sum / grid_divisor(grid->kind);
}

static void add_term(struct cubic *cubic, const struct term *term, int64_t weight)
{
    const int64_t s = term->slope, a = term->offset[0], b = term->offset[1], c = term->offset[2];
    cubic->c[3] += (int128)(weight * s * s * s);
    cubic->c[2] += (int128)(weight * s * s * (a + b + c));
    cubic->c[1] += (int128)(weight * s * (a * b + (a + b) * c));
    cubic->c[0] += (int128)(weight * a * b) * c;
}

void grid_add_to_sequence(const struct grid *grid, const struct specimen *specimen,
                          struct cubic *changes)
{
    struct terms terms;
    class_terms(grid, specimen, &terms);
    for (const struct term *term = terms.of; term < terms.of + terms.count; term++) {
        add_term(&changes[term->first], term, term->weight);
        if (term->last < grid->n)
            add_term(&changes[term->last + 1], term, -term->weight);
    }
}
