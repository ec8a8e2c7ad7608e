/* A grid is the set of lattice points in which figures are counted. It answers three questions:
 * which squared sides can fit, how many copies a class has, and where those lie. docs/grids.md has
 * the proofs, and the range of each product. */
#ifndef OCTDB_GEOMETRY_GRID_H
#define OCTDB_GEOMETRY_GRID_H

#include "geometry/heights.h"
#include "geometry/specimen.h"

/* The keys that catalogs store are made from these numbers. */
enum grid_kind { GRID_CUBE, GRID_TETRAHEDRON, GRID_OCTAHEDRON, GRID_BOX };

struct grid {
    enum grid_kind kind;
    int64_t n;          /* its size; of a box, the longest side */
    struct point sides; /* only of a box, which is {0..x} x {0..y} x {0..z} */
};

static inline struct grid grid_box(struct point sides)
{
    return (struct grid){GRID_BOX, box_from_sides(sides).x, sides};
}

/* What a user calls the kind at place i. It is NULL for a box, which goes by its sides. */
const char *grid_name(int i);

static inline bool grid_is_slanted(enum grid_kind kind)
{
    return kind == GRID_TETRAHEDRON || kind == GRID_OCTAHEDRON;
}

/* The largest size of a named kind of grid, for a question that the cubic grid takes this far. */
static inline int64_t grid_limit(enum grid_kind kind, int64_t cubic_limit)
{
    return kind == GRID_CUBE ? cubic_limit : MAX_SLANTED_N;
}

/* No figure of this shape in the grid has a larger squared side. For n <= MAX_COUNT_N. */
int64_t grid_last_side2(const struct grid *grid, enum shape shape);

/* Whether it is {0..n}^3, by that name or as a box. */
static inline bool grid_is_cubic(const struct grid *grid)
{
    return grid->kind == GRID_CUBE ||
           (grid->kind == GRID_BOX && box_from_sides(grid->sides).z == grid->n);
}

/* Whether it lies in a plane of the axes, whose only figures are the squares of the frame d = 1. */
static inline bool grid_is_flat(const struct grid *grid)
{
    return grid->kind == GRID_BOX && box_from_sides(grid->sides).z == 0;
}

/* The two opposite corners of a cube or box, and all corners of the other grids. */
struct figure grid_corners(const struct grid *grid);

/* The copies of a class in the grid. A cube or box may have sides up to MAX_FIGURE_GRID. */
int128 grid_copies(const struct grid *grid, const struct specimen *specimen);

/* The least size of a named kind of grid that has a copy of the figure, or NO_SIZE. */
int64_t grid_least_size(enum grid_kind kind, const struct span *span, enum shape shape);

/* The places of a figure make two sets, 0 and 1. Only the octahedral grid has any in the second. */
struct places grid_places(const struct grid *grid, const struct figure *figure, int set);

/* The translation that has these gaps. */
struct point grid_translation(const struct grid *grid, const struct places *places,
                              const int64_t gaps[GAPS]);

#endif
