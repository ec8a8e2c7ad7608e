#include "geometry/frame.h"

static struct span span_of_octahedron(const struct figure *octahedron)
{
    /* Sorting puts opposite vertices at opposite ends. */
    struct span span;
    for (int i = 0; i < 3; i++)
        span.rows[i] =
            point_divide(point_add(octahedron->points[5 - i], -1, octahedron->points[i]), 2);
    return span;
}

/* The edges at the first vertex, which are its shortest steps to another. A solid has three or
 * more, of which these are the first three. */
static struct span first_edges(const struct figure *figure)
{
    struct span edges = {0};
    int128 shortest = 0;
    for (int i = 1, count = 0; i < figure->count; i++) {
        const struct point step = point_add(figure->points[i], -1, figure->points[0]);
        if (i == 1 || point_dot(step, step) < shortest) {
            shortest = point_dot(step, step);
            edges = (struct span){0};
            count = 0;
        }
        if (point_dot(step, step) == shortest && count < 3)
            edges.rows[count++] = step;
    }
    return edges;
}

struct span span_of_figure(const struct figure *figure, enum shape shape)
{
    struct figure sorted = *figure;
    figure_sort(&sorted);
    if (shape == SHAPE_OCTAHEDRON)
        return span_of_octahedron(&sorted);

    struct span span = first_edges(&sorted); /* which already span a cube or a square */
    struct point *rows = span.rows;
    if (shape == SHAPE_TETRAHEDRON) {
        /* Each edge is the sum of two rows. */
        const struct point sum =
            point_divide(point_add(point_add(rows[0], 1, rows[1]), 1, rows[2]), 2);
        for (int i = 0; i < 3; i++)
            rows[i] = point_add(sum, -1, rows[i]);
    }
    if (shape == SHAPE_HEXAGON)
        rows[1] = point_scale(rows[1], -1); /* from 120 degrees to 60 */
    if (shape == SHAPE_HEXAGON || shape == SHAPE_TRIANGLE)
        rows[2] = point_add(rows[0], -1, rows[1]);
    return span;
}

int64_t frame_length(const struct frame *frame)
{
    return integer_sqrt((uint64_t)point_dot(frame->rows[0], frame->rows[0]));
}

int64_t frame_content(const struct frame *frame)
{
    return point_content(
        (struct point){{point_content(frame->rows[0]), point_content(frame->rows[1]),
                        point_content(frame->rows[2])}});
}

/* r1 +- r2 +- r3, with the signs taken from the two bits of `signs`. */
static struct point diagonal(const struct frame *frame, int signs)
{
    const struct point partial = point_add(frame->rows[0], signs & 1 ? -1 : 1, frame->rows[1]);
    return point_add(partial, signs & 2 ? -1 : 1, frame->rows[2]);
}

static bool face_precedes(const struct face *a, const struct face *b)
{
    if (a->k != b->k)
        return a->k < b->k;
    return point_compare(point_sizes(a->normal), point_sizes(b->normal)) < 0;
}

void frame_faces(const struct frame *frame, struct face faces[FACE_PAIRS])
{
    for (int i = 0; i < FACE_PAIRS; i++) {
        struct face face = {.normal = diagonal(frame, i)};
        face.k = point_content(face.normal);
        if (face.k > 1)
            face.normal = point_divide(face.normal, face.k);
        int place = i;
        for (; place > 0 && face_precedes(&face, &faces[place - 1]); place--)
            faces[place] = faces[place - 1];
        faces[place] = face;
    }
}

struct box span_box(const struct span *span, enum shape shape)
{
    struct point sides = {{0}};
    for (int axis = 0; axis < 3; axis++) {
        const struct point column = point_sizes((struct point){
            {span->rows[0].at[axis], span->rows[1].at[axis], span->rows[2].at[axis]}});
        for (int i = 0; i < 3; i++)
            sides.at[axis] += shapes[shape].box_rule.at[i] * column.at[i];
    }
    return box_from_sides(sides);
}

struct figure span_figure(const struct span *span, enum shape shape)
{
    const struct figure *model = &shapes[shape].model;
    struct figure figure = {.count = model->count};
    for (int i = 0; i < model->count; i++)
        for (int row = 0; row < 3; row++)
            figure.points[i] =
                point_add(figure.points[i], model->points[i].at[row], span->rows[row]);
    return figure;
}

struct figure frame_dual_cube(const struct frame *frame, struct point centre)
{
    struct figure cube = {.count = 2 * FACE_PAIRS};
    for (int i = 0; i < cube.count; i++)
        cube.points[i] = point_add(centre, i < FACE_PAIRS ? 1 : -1, diagonal(frame, i));
    figure_sort(&cube);
    return cube;
}

/* A coordinate of the cross product is twice the area of a triangle in a square of side
 * 2 * MAX_COORDINATE, so it is below 2^62. */
struct normal span_normal(const struct span *span, enum shape shape)
{
    const struct point cross = point_cross(span->rows[0], span->rows[1]);
    const int sign = point_compare(cross, (struct point){{0}}) < 0 ? -1 : 1;
    const struct point normal = point_divide(cross, sign * point_content(cross));
    const int128 squared = point_dot(normal, normal) / (shape == SHAPE_SQUARE ? 1 : 3);
    return (struct normal){normal, integer_sqrt((uint64_t)squared)};
}
