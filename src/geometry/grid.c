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

/* Whether its faces are normal to the axes. */
static bool is_upright(const struct grid *grid)
{
    return grid->kind == GRID_CUBE || grid->kind == GRID_BOX;
}

struct figure grid_corners(const struct grid *grid)
{
    if (is_upright(grid))
        return (struct figure){
            2, {point_diagonal(0), grid->kind == GRID_BOX ? grid->sides : point_diagonal(grid->n)}};
    struct figure corners =
        shapes[grid->kind == GRID_TETRAHEDRON ? SHAPE_TETRAHEDRON : SHAPE_OCTAHEDRON].model;
    figure_dilate(&corners, grid->n);
    return corners;
}

/* A *height* is a dot product with one of the normals (1, 1, 1), (1, -1, -1), (-1, 1, -1) and
 * (-1, -1, 1). This finds the least and the greatest of each, over the vertices that are the
 * `multiples` of a span's rows. It returns whether they are all even or all odd. */
static inline bool measure(const struct figure *multiples, const struct span *span,
                           int64_t low[GAPS], int64_t high[GAPS])
{
    int64_t parities = 0; /* one bit for each that occurs */
#pragma GCC unroll 4
    for (int j = 0; j < GAPS; j++) {
        int64_t step[3];
#pragma GCC unroll 3
        for (int row = 0; row < 3; row++) {
            const int64_t *at = span->rows[row].at, sum = at[0] + at[1] + at[2];
            step[row] = j == 0 ? sum : 2 * at[j - 1] - sum;
        }
        low[j] = INT64_MAX;
        high[j] = INT64_MIN;
        for (int i = 0; i < multiples->count; i++) {
            const int64_t *at = multiples->points[i].at;
            const int64_t height = at[0] * step[0] + at[1] * step[1] + at[2] * step[2];
            low[j] = integer_min(low[j], height);
            high[j] = integer_max(high[j], height);
            parities |= j == 0 ? (height & 1) + 1 : 0;
        }
    }
    return parities != 3;
}

/* The room of the translations whose height i is top[i] less twice the gap, and at least
 * bottom[i]. The tops are all even or all odd. Without bottoms, only the total limits a gap. False
 * if the room is empty. */
static inline bool set_room(struct room *room, const int64_t *bottom, const int64_t top[GAPS])
{
    int64_t most = 0;
    room->total = (top[0] + top[1] + top[2] + top[3]) / 2;
    for (int i = 0; i < GAPS; i++) {
        if (room->total < 0 || (bottom != NULL && top[i] < bottom[i]))
            return false;
        most += room->most[i] = bottom != NULL ? (top[i] - bottom[i]) / 2 : room->total;
    }
    room->origin =
        (struct point){{(top[0] + top[1]) / 2, (top[0] + top[2]) / 2, (top[0] + top[3]) / 2}};
    return room->total <= most;
}

/* grid_rooms() in a grid that is not upright, for a figure that is given as to measure(). With
 * `whole_class`, the tetrahedral grid gets the room of the figure's negative as well. Every
 * symmetry keeps the octahedral grid, but half of them negate that one. */
static int slanted_rooms(const struct grid *grid, const struct figure *multiples,
                         const struct span *span, bool whole_class, struct room rooms[MAX_ROOMS])
{
    const int64_t n = grid->n;
    int64_t low[GAPS], high[GAPS], bottom[GAPS], top[GAPS];
    const bool one_parity = measure(multiples, span, low, high);
    int count = 0;
    for (int parity = 0; grid->kind == GRID_OCTAHEDRON && parity < 2; parity++) {
        for (int i = 0; i < GAPS; i++) {
            bottom[i] = -n - low[i];
            top[i] = n - high[i] - ((high[i] + parity) & 1);
        }
        count += set_room(&rooms[count], bottom, top);
    }
    if (grid->kind == GRID_OCTAHEDRON || !one_parity)
        return count;
    count = set_room(rooms, NULL, (int64_t[]){2 * n - high[0], -high[1], -high[2], -high[3]});
    return count + (whole_class && set_room(&rooms[count], NULL,
                                            (int64_t[]){2 * n + low[0], low[1], low[2], low[3]}));
}

/* In an upright grid the gaps lie along the axes, and the last takes up what is left. */
int grid_rooms(const struct grid *grid, const struct figure *figure, struct room rooms[MAX_ROOMS])
{
    static const struct span axes = {.rows = {{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}}};
    if (!is_upright(grid))
        return slanted_rooms(grid, figure, &axes, false, rooms);
    const struct point slack = point_add(grid_corners(grid).points[1], -1, figure_extent(figure));
    const int64_t *at = slack.at, total = at[0] + at[1] + at[2];
    *rooms =
        (struct room){{at[0], at[1], at[2], total}, total, point_scale(figure_corner(figure), -1)};
    return box_from_sides(slack).z >= 0;
}

struct point grid_translation(const struct grid *grid, const struct room *room,
                              const int64_t gaps[GAPS])
{
    if (is_upright(grid))
        return point_add(room->origin, 1, (struct point){{gaps[0], gaps[1], gaps[2]}});
    return point_add(room->origin, -1,
                     (struct point){{gaps[0] + gaps[1], gaps[0] + gaps[2], gaps[0] + gaps[3]}});
}

/* For the sizes from `first` to `last`, it is weight * the product of slope * x + offset[i]. */
struct term {
    int64_t first, last, weight, slope, offset[3];
};

#define SUBSETS (1U << GAPS)
#define MAX_TERMS (MAX_ROOMS * SUBSETS)

/* Six times the size of a room, by inclusion and exclusion over the gaps that are too large. With
 * each step of n, an octahedral room's total grows by 2, and each of its limits by 1. A tetrahedral
 * room's total grows by 1, and no gap can be too large. */
static int add_room_terms(const struct grid *grid, const struct room *room, int64_t weight,
                          struct term *terms)
{
    const bool octahedral = grid->kind == GRID_OCTAHEDRON;
    const int64_t n = grid->n, *most = room->most;
    const int64_t first =
        n - integer_min(integer_min(most[0], most[1]), integer_min(most[2], most[3]));
    int count = 0;
#pragma GCC unroll 16
    for (unsigned subset = 0; subset < SUBSETS; subset++) {
        if (!octahedral && subset > 0)
            break;
        int64_t left = room->total, slope = octahedral ? 2 : 1, signed_weight = weight;
#pragma GCC unroll 4
        for (int i = 0; i < GAPS; i++)
            if ((subset >> i & 1) != 0) {
                left -= most[i] + 1;
                slope--;
                signed_weight = -signed_weight;
            }
        if (left < 0 && slope >= 0)
            continue;
        /* Rounding may add a size at which -1 is left, and there the product is 0. */
        const int64_t end = slope == 0 ? 0 : n - left / slope;
        const int64_t base = left - slope * (n + 1);
        terms[count] = (struct term){slope < 0 ? first : integer_max(first, end),
                                     slope < 0 ? integer_min(n, end) : n,
                                     signed_weight,
                                     slope,
                                     {base + 1, base + 2, base + 3}};
        count += terms[count].first <= terms[count].last;
    }
    return count;
}

/* The terms of a class, for the sizes up to the grid's. Returns how many there are. */
static int class_terms(const struct grid *grid, const struct specimen *specimen,
                       struct term terms[MAX_TERMS])
{
    if (grid->kind == GRID_CUBE) {
        const struct box box = specimen_box(specimen);
        *terms = (struct term){box.x, grid->n, specimen->orientations, 1, {-box.x, -box.y, -box.z}};
        return box.x <= grid->n;
    }
    struct room rooms[MAX_ROOMS];
    int count = 0;
    for (int room =
             slanted_rooms(grid, &shapes[specimen->shape].model, &specimen->span, true, rooms);
         room-- > 0;)
        count += add_room_terms(grid, &rooms[room], specimen->orientations, &terms[count]);
    return count;
}

int128 grid_copies(const struct grid *grid, const struct specimen *specimen)
{
    if (grid->kind == GRID_BOX)
        return box_copies(specimen_box(specimen), specimen_omega(specimen), grid->sides);
    struct term terms[MAX_TERMS];
    int128 sum = 0;
    for (int i = class_terms(grid, specimen, terms); i-- > 0;) {
        const int64_t x = terms[i].slope * (grid->n + 1), *offset = terms[i].offset;
        if (terms[i].last == grid->n)
            sum += (int128)(terms[i].weight * (x + offset[0])) * (x + offset[1]) * (x + offset[2]);
    }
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
    struct term terms[MAX_TERMS];
    for (int i = class_terms(grid, specimen, terms); i-- > 0;) {
        add_term(&changes[terms[i].first], &terms[i], terms[i].weight);
        if (terms[i].last < grid->n)
            add_term(&changes[terms[i].last + 1], &terms[i], -terms[i].weight);
    }
}
