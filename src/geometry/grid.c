#include "geometry/grid.h"

#include <stddef.h>

const char *grid_name(int i)
{
    static const char *const names[] = {[GRID_CUBE] = "cube",
                                        [GRID_TETRAHEDRON] = "tetrahedron",
                                        [GRID_OCTAHEDRON] = "octahedron",
                                        [GRID_BOX] = NULL};
    return names[i];
}

/* No squared side is above this multiple of n^2: see "Which sides can fit" in docs/grids.md. In a
 * box, n is the middle side for a polygon, and the shortest for a solid. */
/* clang-format off */
static const struct ratio {
    int64_t numerator, denominator;
} side2_bounds[][SHAPE_COUNT] = {
    [GRID_CUBE] = {
        [SHAPE_TRIANGLE]    = {2, 1}, [SHAPE_SQUARE] = {9, 8}, [SHAPE_HEXAGON]    = {1, 2},
        [SHAPE_TETRAHEDRON] = {2, 1}, [SHAPE_CUBE]   = {1, 1}, [SHAPE_OCTAHEDRON] = {2, 1}},
    [GRID_TETRAHEDRON] = {
        [SHAPE_TRIANGLE]    = {2, 1}, [SHAPE_SQUARE] = {1, 1}, [SHAPE_HEXAGON]    = {1, 2},
        [SHAPE_TETRAHEDRON] = {2, 1}, [SHAPE_CUBE]   = {2, 3}, [SHAPE_OCTAHEDRON] = {1, 1}},
    [GRID_OCTAHEDRON] = {
        [SHAPE_TRIANGLE]    = {3, 1}, [SHAPE_SQUARE] = {2, 1}, [SHAPE_HEXAGON]    = {1, 1},
        [SHAPE_TETRAHEDRON] = {8, 3}, [SHAPE_CUBE]   = {4, 3}, [SHAPE_OCTAHEDRON] = {2, 1}},
    [GRID_BOX] = {
        [SHAPE_TRIANGLE]    = {8, 3}, [SHAPE_SQUARE] = {2, 1}, [SHAPE_HEXAGON]    = {2, 3},
        [SHAPE_TETRAHEDRON] = {2, 1}, [SHAPE_CUBE]   = {1, 1}, [SHAPE_OCTAHEDRON] = {2, 1}},
};
/* clang-format on */

static int64_t last_side2(enum grid_kind kind, enum shape shape, int64_t n)
{
    _Static_assert(MAX_COUNT_N < 1 << 24, "the product stays below 2^52");
    const struct ratio bound = side2_bounds[kind][shape];
    return bound.numerator * n * n / bound.denominator;
}

int64_t grid_last_side2(const struct grid *grid, enum shape shape)
{
    if (grid->kind != GRID_BOX)
        return last_side2(grid->kind, shape, grid->n);
    const struct box box = box_from_sides(grid->sides);
    return integer_min(last_side2(GRID_CUBE, shape, box.x),
                       last_side2(GRID_BOX, shape, shape_is_solid(shape) ? box.z : box.y));
}

struct figure grid_corners(const struct grid *grid)
{
    if (!grid_is_slanted(grid->kind))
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
    if (set > 0 && grid->kind != GRID_OCTAHEDRON)
        return (struct places){.total = -1};
    if (!grid_is_slanted(grid->kind))
        return box_places(grid, figure);
    const struct heights heights = heights_of_figure(figure);
    if (grid->kind == GRID_TETRAHEDRON)
        return heights_tetrahedral_places(&heights, grid->n);
    /* Copies are listed in a fixed order, in which those with the parity of n + 1 come first. */
    const int parity = set == 0 ? 1 : 0;
    return heights_octahedral_places(&heights, grid->n, parity);
}

struct point grid_translation(const struct grid *grid, const struct places *places,
                              const int64_t gaps[GAPS])
{
    if (!grid_is_slanted(grid->kind))
        return point_add(places->origin, 1, (struct point){{gaps[0], gaps[1], gaps[2]}});
    return point_add(places->origin, -1,
                     (struct point){{gaps[0] + gaps[1], gaps[0] + gaps[2], gaps[0] + gaps[3]}});
}

int64_t grid_least_size(enum grid_kind kind, const struct span *span, enum shape shape)
{
    if (kind == GRID_CUBE)
        return span_box(span, shape).x;
    const struct heights heights = heights_of_span(span, shape);
    if (kind == GRID_TETRAHEDRON)
        return integer_min(heights_e(&heights), heights_negative_e(&heights));
    const struct places even = heights_octahedral_places(&heights, 0, 0);
    const struct places odd = heights_octahedral_places(&heights, 0, 1);
    return integer_min(heights_shortfall(&even), heights_shortfall(&odd));
}

/* P(k), for k <= 2 * MAX_SLANTED_N. */
static int64_t ways(int64_t k)
{
    return k < 0 ? 0 : (k + 1) * (k + 2) * (k + 3) / 6;
}

/* Inclusion and exclusion over the set T of the gaps that are too large. */
static int64_t count_places(const struct places *places)
{
    if (heights_shortfall(places) > 0)
        return 0;
    int64_t count = 0;
#pragma GCC unroll 16
    for (unsigned subset = 0; subset < 1U << GAPS; subset++) {
        int64_t rest = places->total;
#pragma GCC unroll 4
        for (int i = 0; i < GAPS; i++)
            if ((subset >> i & 1) != 0)
                rest -= places->most[i] + 1;
        count += __builtin_parity(subset) == 0 ? ways(rest) : -ways(rest);
    }
    return count;
}

int128 grid_copies(const struct grid *grid, const struct specimen *specimen)
{
    const int64_t n = grid->n, w = specimen->orientations;
    if (grid->kind == GRID_BOX)
        return box_copies(specimen_box(specimen), specimen_omega(specimen), grid->sides);
    if (grid->kind == GRID_CUBE) {
        const struct box box = specimen_box(specimen);
        return (int128)(w * integer_max(n + 1 - box.x, 0)) * (n + 1 - box.y) * (n + 1 - box.z);
    }
    const struct heights heights = heights_of_span(&specimen->span, specimen->shape);
    if (grid->kind == GRID_TETRAHEDRON)
        return w * (ways(n - heights_e(&heights)) + ways(n - heights_negative_e(&heights))) / 2;
    int64_t count = 0;
    for (int parity = 0; parity < PARITIES; parity++) {
        const struct places places = heights_octahedral_places(&heights, n, parity);
        count += count_places(&places);
    }
    return (int128)w * count;
}
