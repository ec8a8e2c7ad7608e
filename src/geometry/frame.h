/* Frames: three orthogonal lattice vectors of one length d. An octahedron is a lattice point plus
 * and minus the rows, and a cube has them as its edges. */
#ifndef OCTDB_GEOMETRY_FRAME_H
#define OCTDB_GEOMETRY_FRAME_H

#include "geometry/figure.h"
#include "geometry/shape.h"

#define FACE_PAIRS 4

struct frame {
    struct point rows[3];
};

/* The three vectors that span a figure of any shape, as geometry/shape.h describes them. Only those
 * of a solid are a frame. */
struct span {
    union {
        struct point rows[3];
        struct frame frame;
    };
};

/* A pair of opposite faces. */
struct face {
    int64_t k;           /* the gcd of r1 +- r2 +- r3 */
    struct point normal; /* that vector divided by k */
};

struct span span_of_figure(const struct figure *figure, enum shape shape);

static inline struct span span_dilate(const struct span *span, int64_t t)
{
    const struct point *rows = span->rows;
    return (struct span){
        .rows = {point_scale(rows[0], t), point_scale(rows[1], t), point_scale(rows[2], t)}};
}

/* The length d of the rows of a solid's frame. */
int64_t frame_length(const struct frame *frame);

/* The gcd of the nine entries: 1 if irreducible, otherwise the dilation factor. */
int64_t frame_content(const struct frame *frame);

/* The four pairs of faces, ascending by k and then by the sorted sizes of the normal. */
void frame_faces(const struct frame *frame, struct face faces[FACE_PAIRS]);

/* The vertices of the figure that the rows span. */
struct figure span_figure(const struct span *span, enum shape shape);

/* Its box, by the shape's rule. */
struct box span_box(const struct span *span, enum shape shape);

/* The cube whose faces have the vertices of the octahedron as their centres (Theorem 1.1). */
struct figure frame_dual_cube(const struct frame *frame, struct point centre);

/* The normal of a polygon's plane. It has the squared length d^2 for a square, and 3 * d^2 for a
 * triangle or hexagon. */
struct normal {
    struct point vector; /* primitive, and positive in its first coordinate that is not 0 */
    int64_t d;
};

/* For a polygon that stretches at most 2 * MAX_COORDINATE. */
struct normal span_normal(const struct span *span, enum shape shape);

#endif
