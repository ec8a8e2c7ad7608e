/* The six shapes that a regular figure of the lattice can have, and a table of the facts that code
 * for any shape needs. Their faces, lattice points and box sums have rules of their own elsewhere.
 *
 * A figure is spanned by three vectors: a solid by the rows of its frame, a square by two edges
 * and zero, and a triangle or hexagon by the edges u, v and u - v. */
#ifndef OCTDB_GEOMETRY_SHAPE_H
#define OCTDB_GEOMETRY_SHAPE_H

#include "geometry/figure.h"
#include "support/bounds.h"

/* Catalogs store a shape as its number here. */
enum shape {
    SHAPE_OCTAHEDRON,
    SHAPE_CUBE,
    SHAPE_TETRAHEDRON,
    SHAPE_TRIANGLE,
    SHAPE_SQUARE,
    SHAPE_HEXAGON,
    SHAPE_COUNT
};

/* The solids come first. Their box sums follow from the classes. */
#define SOLID_COUNT 3

static inline bool shape_is_solid(enum shape shape)
{
    return shape < SOLID_COUNT;
}

/* A set of shapes has one bit for each. */
#define SHAPE_BIT(shape) (1U << (unsigned)(shape))
#define ALL_SHAPES (SHAPE_BIT(SHAPE_COUNT) - 1)
#define ALL_SOLIDS (SHAPE_BIT(SOLID_COUNT) - 1)
#define ALL_POLYGONS (ALL_SHAPES & ~ALL_SOLIDS)

/* No two vertices have a squared distance of more than this many times the squared side. */
#define MAX_MULTIPLE 4

struct shape_facts {
    const char *name, *plural, *full_name;
    int dimension; /* 2 for a polygon, 3 for a solid */

    int64_t side_factor; /* the smallest figure on a frame has the squared side side_factor * d^2 */

    /* Along an axis, sort the sizes of the spanning vectors' three coordinates, ascending. The
     * side of the box is their sum with these factors. */
    struct point box_rule;

    int64_t copies;   /* figures on one set of spanning vectors: a cube holds two tetrahedra */
    int64_t max_n;    /* the largest grid that is counted */
    int64_t s0_bound; /* the s0 of the box sums up to m add up to at most s0_bound * m^2 */
    int64_t m_step;   /* box sums have a row for about one m in this many */

    int neighbours[MAX_MULTIPLE]; /* of each vertex, at 1, 2, ... times the squared side */
    struct figure model;          /* the vertices, as multiples of the spanning vectors */
};

extern const struct shape_facts shapes[SHAPE_COUNT];

/* By its name or its plural. */
bool shape_find(const char *name, enum shape *shape);

/* The squared side of the smallest figure on a frame with this d. Listings end at MAX_SIDE_D. */
static inline int64_t shape_side2(enum shape shape, int64_t d)
{
    return shapes[shape].side_factor * d * d;
}

/* The largest d for which that is at most side2 >= 0. */
static inline int64_t shape_last_d(enum shape shape, int64_t side2)
{
    return integer_sqrt((uint64_t)(side2 / shapes[shape].side_factor));
}

#endif
