/* Ranges: a solid that stretches at most 2 * MAX_COORDINATE has d <= 2 * 10^9 < 2^31, since no
 * side of its box is below d. Each k and each gcd of an edge divides d. */
#include "geometry/ehrhart.h"

#include <assert.h>

#include "number/dedekind.h"

_Static_assert(MAX_COORDINATE < 1 << 30, "2 * d^2 must fit in 63 bits");

/* The sum of the gcds of the rows: the lattice steps along them. */
static int128 row_steps(const struct span *span)
{
    return point_content(span->rows[0]) + point_content(span->rows[1]) +
           point_content(span->rows[2]);
}

/* Pick's theorem, in the lattice of the plane. The polygon has the area of `triangles` triangles
 * on the first two rows, and each row is `edges` of its edges. */
static struct ehrhart polygon(const struct span *span, int128 triangles, int128 edges)
{
    const int64_t cells = point_content(point_cross(span->rows[0], span->rows[1]));
    return (struct ehrhart){2, {6, 3 * edges * row_steps(span), 3 * triangles * cells}};
}

static struct ehrhart cube(const struct span *span)
{
    const int128 d = frame_length(&span->frame), steps = row_steps(span);
    return (struct ehrhart){3, {6, 6 * steps, 6 * d * steps, 6 * d * d * d}};
}

/* u . second mod q, where u . first = 1. The normals' entries are below 2^32, and so are Bezout's
 * factors, so the product is below 2^98. */
static int64_t twist(struct point first, struct point second, int64_t q)
{
    const struct bezout xy = dedekind_bezout(first.at[0], first.at[1]);
    const struct bezout xyz = dedekind_bezout(xy.gcd, first.at[2]);
    const int128 product = xyz.x * ((int128)xy.x * second.at[0] + (int128)xy.y * second.at[1]) +
                           (int128)xyz.y * second.at[2];
    return (int64_t)((product % q + q) % q);
}

/* The outer normals of the tetrahedron's faces, each k times a primitive vector. */
static void outer_faces(const struct frame *frame, struct face faces[FACE_PAIRS])
{
    frame_faces(frame, faces);
    for (int i = 1; i < FACE_PAIRS; i++) /* any two make an obtuse angle */
        if (point_dot(faces[i].normal, faces[0].normal) > 0)
            faces[i].normal = point_scale(faces[i].normal, -1);
}

/* The linear coefficient is a sum over the six edges. One with the gcd l, between faces with k and
 * k', has q = 2dl / (kk') < 2^63 and adds
 *
 *     l / 4 + (k^2 + k'^2) / (72d) + l * s(p, q).
 *
 * Over a common denominator that could pass 2^127. So twelve times it is kept as a whole part,
 * below 2^97, and a number of (6d)ths, below 2^68. *steps is the sum of the l. */
static struct ehrhart tetrahedron(const struct frame *frame, int128 *steps)
{
    struct face faces[FACE_PAIRS];
    outer_faces(frame, faces);
    const int128 d = frame_length(frame);
    int128 whole = 0, parts = 0, k_sum = 0;
    *steps = 0;
    for (int i = 0; i < FACE_PAIRS; i++) {
        k_sum += faces[i].k;
        for (int j = 0; j < i; j++) {
            const int128 k = faces[i].k, other_k = faces[j].k;
            const int64_t q = point_content(point_cross(faces[i].normal, faces[j].normal));
            const int128 l = q * k * other_k / (2 * d);
            const int128 sum = dedekind_sum(twist(faces[i].normal, faces[j].normal, q), q);
            whole += l * (3 + sum / q);
            parts += k * k + other_k * other_k + 3 * k * other_k * (sum % q);
            *steps += l;
        }
    }
    const int128 twelfths = whole + parts / (6 * d);
    assert(parts % (6 * d) == 0 && twelfths % 2 == 0); /* the coefficient is in sixths */
    return (struct ehrhart){3, {6, twelfths / 2, 3 * d * k_sum / 2, 2 * d * d * d}};
}

/* The octahedron has each face and each edge of the tetrahedron twice. Its angle at an edge is the
 * supplement, which negates all of the edge's term but l / 4. */
static struct ehrhart octahedron(const struct frame *frame)
{
    int128 steps;
    const struct ehrhart half = tetrahedron(frame, &steps);
    return (struct ehrhart){
        3, {6, 6 * steps - 2 * half.sixths[1], 2 * half.sixths[2], 4 * half.sixths[3]}};
}

struct ehrhart ehrhart_of(const struct span *span, enum shape shape)
{
    int128 steps;
    switch (shape) {
    case SHAPE_OCTAHEDRON:
        return octahedron(&span->frame);
    case SHAPE_CUBE:
        return cube(span);
    case SHAPE_TETRAHEDRON:
        return tetrahedron(&span->frame, &steps);
    case SHAPE_TRIANGLE:
        return polygon(span, 1, 1);
    case SHAPE_SQUARE:
        return polygon(span, 2, 2);
    case SHAPE_HEXAGON:
    case SHAPE_COUNT:
        break;
    }
    assert(shape == SHAPE_HEXAGON);
    return polygon(span, 6, 2);
}

/* Horner's rule. The division by 6 comes before the last product, so that no step overflows unless
 * the result does. */
bool ehrhart_at(const struct ehrhart *ehrhart, int128 t, int128 *points)
{
    int128 sum = 0;
    for (int power = ehrhart->degree; power >= 1; power--)
        if (!wide_multiply(sum, t, &sum) ||
            __builtin_add_overflow(sum, ehrhart->sixths[power], &sum))
            return false;
    return wide_multiply(sum / 6, t, points) &&
           !__builtin_add_overflow(*points, sum % 6 * t / 6 + 1, points);
}

/* By Ehrhart's reciprocity the interior holds |L(-1)| points. */
struct lattice_points ehrhart_points(const struct ehrhart *ehrhart)
{
    int128 all = 0, interior = 0;
    for (int power = 0; power <= ehrhart->degree; power++) {
        all += ehrhart->sixths[power];
        interior = ehrhart->sixths[power] - interior;
    }
    return (struct lattice_points){all / 6, interior / 6, (all - interior) / 6};
}

struct text ehrhart_coefficient(const struct ehrhart *ehrhart, int power)
{
    const int128 sixths = ehrhart->sixths[power];
    const int common = (int)integer_gcd((int64_t)(sixths % 6), 6);
    struct text text = text_format("%s", wide_text(sixths / common).chars);
    if (common != 6)
        text_append(&text, "/%d", 6 / common);
    return text;
}

struct text ehrhart_list(const struct ehrhart *ehrhart)
{
    struct text text = {""};
    for (int power = 0; power <= ehrhart->degree; power++)
        text_append(&text, "%s\"%s\"", power == 0 ? "[" : ",",
                    ehrhart_coefficient(ehrhart, power).chars);
    text_append(&text, "]");
    return text;
}
