/* The planes of the polygons, which come from the frames.
 *
 * A plane has two edges u and v of its smallest polygon, at a right angle for squares and at 60
 * degrees for triangles. Its other polygons have the edge iu + jv, for a multiplier (i, j).
 * Hexagons are counted as triangles. docs/polygons.md explains all this. */
#ifndef OCTDB_GENERATE_SUMS_POLYGONS_PLANES_H
#define OCTDB_GENERATE_SUMS_POLYGONS_PLANES_H

#include "generate/sums/tally.h"

/* Its value is twice the cosine of the angle between u and v, so that the multiplier (i, j) has
 * the norm i^2 + lattice * ij + j^2. */
enum lattice { SQUARE_LATTICE, TRIANGULAR_LATTICE };

/* One coordinate of u and of v. Neither is above sqrt(2) * d. */
struct edges {
    int32_t u, v;
};

struct plane {
    struct edges x, y, z;
};

/* A tuple has an aspect for each row of its frame (squares) or each pair of faces (triangles), and
 * as many for the transpose. */
#define MAX_ASPECTS 8

INLINE int plane_aspects(enum lattice lattice)
{
    return lattice == SQUARE_LATTICE ? 6 : MAX_ASPECTS;
}

/* The signed permutation of a tuple whose frame has the aspect's row or face in the first place.
 * Rotating q, r and s rotates the rows, negating two of them changes the face, and negating all
 * three transposes. p stays as it is. */
INLINE struct tuple plane_aspect(enum lattice lattice, int aspect, struct tuple t)
{
    if (lattice == TRIANGULAR_LATTICE)
        return (struct tuple){t.p, aspect & 1 ? -t.q : t.q, aspect & 2 ? -t.r : t.r,
                              aspect & 4 ? -t.s : t.s};
    for (int turn = 0; turn < aspect / 2; turn++)
        t = (struct tuple){t.p, t.r, t.s, t.q};
    return aspect & 1 ? (struct tuple){t.p, -t.q, -t.r, -t.s} : t;
}

INLINE struct edges column_edges(enum lattice lattice, struct column column)
{
    if (lattice == SQUARE_LATTICE)
        return (struct edges){column.b, column.c};
    return (struct edges){column.b - column.a, column.c - column.a};
}

/* The plane normal to a frame's first row, or of the face whose vertices are its three rows. It
 * counts only if its normal has gcd 1: otherwise it belongs to a smaller frame. */
INLINE struct plane frame_plane(enum lattice lattice, struct columns frame)
{
    return (struct plane){column_edges(lattice, frame.x), column_edges(lattice, frame.y),
                          column_edges(lattice, frame.z)};
}

/* One coordinate of that normal, whose squared length is d^2 or 3d^2. So a prime that divides d
 * and two coordinates divides the third, and no other prime divides all three. */
INLINE int32_t column_normal(enum lattice lattice, struct column column)
{
    return lattice == SQUARE_LATTICE ? column.a : column.a + column.b + column.c;
}

/* The edges of the polygon with the multiplier (i, j). */
INLINE struct edges edges_multiply(enum lattice lattice, struct edges e, int32_t i, int32_t j)
{
    return (struct edges){i * e.u + j * e.v, (i + (int32_t)lattice * j) * e.v - j * e.u};
}

/* The side of a polygon's box along the axis of that coordinate. */
INLINE int32_t edges_side(enum lattice lattice, struct edges e)
{
    if (lattice == SQUARE_LATTICE)
        return abs(e.u) + abs(e.v);
    return larger(larger(abs(e.u), abs(e.v)), abs(e.u - e.v));
}

INLINE struct extent plane_box(enum lattice lattice, struct plane plane, int32_t i, int32_t j)
{
    return (struct extent){edges_side(lattice, edges_multiply(lattice, plane.x, i, j)),
                           edges_side(lattice, edges_multiply(lattice, plane.y, i, j)),
                           edges_side(lattice, edges_multiply(lattice, plane.z, i, j))};
}

#endif
