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

static struct point upright_sides(const struct grid *grid)
{
    return grid->kind == GRID_BOX ? grid->sides : point_diagonal(grid->n);
}

struct figure grid_corners(const struct grid *grid)
{
    if (is_upright(grid))
        return (struct figure){2, {point_diagonal(0), upright_sides(grid)}};
    struct figure corners =
        shapes[grid->kind == GRID_TETRAHEDRON ? SHAPE_TETRAHEDRON : SHAPE_OCTAHEDRON].model;
    figure_dilate(&corners, grid->n);
    return corners;
}

/* The least and the greatest dot product of a figure's points with each of the normals (1, 1, 1),
 * (1, -1, -1), (-1, 1, -1) and (-1, -1, 1). */
struct heights {
    int64_t low[GAPS], high[GAPS];
    bool mixed; /* whether the sums of their coordinates are both even and odd */
};

/* Measures the figure whose vertices are the `multiples` of a span's rows. */
static inline void measure(const struct figure *multiples, const struct span *span,
                           struct heights *heights)
{
    const struct point *rows = span->rows;
    int64_t parities = 0; /* one bit for each that occurs */
#pragma GCC unroll 4
    for (int j = 0; j < GAPS; j++) {
        int64_t step[3], low = INT64_MAX, high = INT64_MIN;
#pragma GCC unroll 3
        for (int row = 0; row < 3; row++) {
            const int64_t *at = rows[row].at, sum = at[0] + at[1] + at[2];
            step[row] = j == 0 ? sum : 2 * at[j - 1] - sum;
        }
        for (int i = 0; i < multiples->count; i++) {
            const int64_t *at = multiples->points[i].at;
            const int64_t height = at[0] * step[0] + at[1] * step[1] + at[2] * step[2];
            low = integer_min(low, height);
            high = integer_max(high, height);
            parities |= j == 0 ? (height & 1) + 1 : 0;
        }
        heights->low[j] = low;
        heights->high[j] = high;
    }
    heights->mixed = parities == 3;
}

/* The room of the translations whose dot product with normal i is from bottom[i] to top[i], and
 * differs from top[i] by twice the gap. The tops are all even or all odd. False if it is empty. */
static bool set_room(struct room *room, const int64_t bottom[GAPS], const int64_t top[GAPS])
{
    int64_t most = 0;
    for (int i = 0; i < GAPS; i++) {
        if (top[i] < bottom[i])
            return false;
        most += room->most[i] = (top[i] - bottom[i]) / 2;
    }
    room->total = (top[0] + top[1] + top[2] + top[3]) / 2;
    room->origin =
        (struct point){{(top[0] + top[1]) / 2, (top[0] + top[2]) / 2, (top[0] + top[3]) / 2}};
    return room->total >= 0 && room->total <= most;
}

/* `high` has the figure's greatest heights. No gap has a limit but the total. */
static bool tetrahedral_room(int64_t n, const int64_t high[GAPS], struct room *room)
{
    const int64_t top[GAPS] = {2 * n - high[0], -high[1], -high[2], -high[3]};
    const int64_t sum = top[0] + top[1] + top[2] + top[3];
    return set_room(room, (int64_t[]){top[0] - sum, top[1] - sum, top[2] - sum, top[3] - sum}, top);
}

/* One room has the translations whose sum has the parity of n, and the other has the rest. */
static int octahedral_rooms(int64_t n, const struct heights *heights, struct room *rooms)
{
    int count = 0;
    for (int64_t parity = 0; parity < 2; parity++) {
        int64_t bottom[GAPS], top[GAPS];
        for (int i = 0; i < GAPS; i++) {
            bottom[i] = -n - heights->low[i];
            top[i] = n - heights->high[i] - ((heights->high[i] + parity) % 2 != 0);
        }
        count += set_room(&rooms[count], bottom, top);
    }
    return count;
}

int grid_rooms(const struct grid *grid, const struct figure *figure, struct room rooms[MAX_ROOMS])
{
    if (is_upright(grid)) { /* the gaps are along the axes, and the last takes up what is left */
        const struct point slack = point_add(upright_sides(grid), -1, figure_extent(figure));
        const int64_t *at = slack.at, total = at[0] + at[1] + at[2];
        *rooms = (struct room){
            {at[0], at[1], at[2], total}, total, point_scale(figure_corner(figure), -1)};
        return box_from_sides(slack).z >= 0;
    }
    static const struct span axes = {.rows = {{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}}};
    struct heights heights;
    measure(figure, &axes, &heights);
    return grid->kind == GRID_OCTAHEDRON
               ? octahedral_rooms(grid->n, &heights, rooms)
               : !heights.mixed && tetrahedral_room(grid->n, heights.high, rooms);
}

struct point grid_translation(const struct grid *grid, const struct room *room,
                              const int64_t gaps[GAPS])
{
    return is_upright(grid)
               ? point_add(room->origin, 1, (struct point){{gaps[0], gaps[1], gaps[2]}})
               : point_add(point_add(room->origin, -1, point_diagonal(gaps[0])), -1,
                           (struct point){{gaps[1], gaps[2], gaps[3]}});
}

/* The rooms of the images that stand for a class in a grid that is not upright. Every symmetry
 * keeps the octahedral grid. Half of them keep the tetrahedral one, and the rest negate it. */
static int class_rooms(const struct grid *grid, const struct specimen *specimen,
                       struct room rooms[MAX_ROOMS])
{
    struct heights heights;
    measure(&shapes[specimen->shape].model, &specimen->span, &heights);
    if (grid->kind == GRID_OCTAHEDRON)
        return octahedral_rooms(grid->n, &heights, rooms);
    if (heights.mixed)
        return 0;
    const int64_t *low = heights.low, negated[GAPS] = {-low[0], -low[1], -low[2], -low[3]};
    const int count = tetrahedral_room(grid->n, heights.high, rooms);
    return count + tetrahedral_room(grid->n, negated, &rooms[count]);
}

bool grid_holds(const struct grid *grid, const struct specimen *specimen)
{
    struct room rooms[MAX_ROOMS];
    if (!is_upright(grid))
        return class_rooms(grid, specimen, rooms) > 0;
    const struct box sides = box_from_sides(upright_sides(grid)), box = specimen_box(specimen);
    return box.x <= sides.x && box.y <= sides.y && box.z <= sides.z;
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
    for (int room = class_rooms(grid, specimen, rooms); room-- > 0;)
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
