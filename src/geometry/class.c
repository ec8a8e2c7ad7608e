#include "geometry/class.h"

#include "geometry/regular.h"

/* A vector is packed as (x * RADIX + y) * RADIX + z. With entries below RADIX / 2 in size, packing
 * is linear and keeps the lexicographic order, so an image costs a few additions. */
#define RADIX (INT64_C(1) << 21)
_Static_assert(MAX_SIDE_D < RADIX / 2, "an entry of a frame is one digit");

static int64_t pack(int64_t x, int64_t y, int64_t z)
{
    return (x * RADIX + y) * RADIX + z;
}

/* The first three vertices of an image, packed and relative to the centre. */
static struct point image(const struct frame *frame, const int order[3], int signs)
{
    struct point packed;
    for (int i = 0; i < 3; i++) {
        const int64_t *row = frame->rows[i].at;
        const int64_t y = row[order[1]], z = row[order[2]];
        packed.at[i] = -integer_abs(pack(row[order[0]], signs & 1 ? -y : y, signs & 2 ? -z : z));
    }
    integer_sort3(packed.at);
    return packed;
}

/* Sets the box, the vertices and omega, from the least of the images that fit the descending box.
 * Reflecting all three axes changes no octahedron, so it is enough to try the signs of y and z. */
static void set_canonical_form(struct class_record *record, const struct frame *frame)
{
    int64_t half[3] = {0};
    for (int i = 0; i < 3; i++)
        for (int axis = 0; axis < 3; axis++)
            half[axis] = integer_max(half[axis], integer_abs(frame->rows[i].at[axis]));
    const struct box centre = box_from_sides((struct point){{half[0], half[1], half[2]}});

    struct point least = {{0}};
    int32_t images = 0, ties = 1;
    for (int i = 0; i < 6; i++) {
        const int *order = figure_axis_orders[i];
        if (half[order[0]] != centre.x || half[order[1]] != centre.y)
            continue;
        for (int signs = 0; signs < 4; signs++, images++) {
            const struct point candidate = image(frame, order, signs);
            const int comparison = point_compare(candidate, least);
            ties = comparison < 0 ? 1 : ties + (comparison == 0);
            least = comparison < 0 ? candidate : least;
        }
    }

    record->omega = images / ties;
    record->box[0] = (int32_t)(2 * centre.x);
    record->box[1] = (int32_t)(2 * centre.y);
    record->box[2] = (int32_t)(2 * centre.z);
    for (int i = 0; i < 3; i++) {
        int64_t vertex = least.at[i] + pack(centre.x, centre.y, centre.z);
        for (int axis = 2; axis >= 0; axis--, vertex /= RADIX)
            record->vertex[i][axis] = (int32_t)(vertex % RADIX);
    }
}

struct class_record class_from_frame(const struct frame *frame, int32_t d)
{
    struct class_record record = {.d = d};
    set_canonical_form(&record, frame);

    struct face faces[FACE_PAIRS];
    frame_faces(frame, faces);
    for (int i = 0; i < FACE_PAIRS; i++)
        record.k[i] = (int32_t)faces[i].k;
    const struct point normal = point_sizes(faces[0].normal);
    for (int axis = 0; axis < 3; axis++)
        record.normal[axis] = (int32_t)normal.at[axis];
    return record;
}

static struct point widen(const int32_t values[3])
{
    return (struct point){{values[0], values[1], values[2]}};
}

int class_compare(const struct class_record *a, const struct class_record *b)
{
    int order = point_compare(widen(a->box), widen(b->box));
    for (int i = 0; order == 0 && i < 3; i++)
        order = point_compare(widen(a->vertex[i]), widen(b->vertex[i]));
    return order;
}

static struct box class_box(const struct class_record *record)
{
    return (struct box){record->box[0], record->box[1], record->box[2]};
}

int32_t class_orientations(const struct class_record *record)
{
    return record->omega * box_arrangements(class_box(record));
}

struct frame class_frame(const struct class_record *record)
{
    const struct point centre = point_divide(widen(record->box), 2);
    struct frame frame;
    for (int i = 0; i < 3; i++)
        frame.rows[i] = point_add(centre, -1, widen(record->vertex[i]));
    return frame;
}

struct figure class_vertices(const struct class_record *record)
{
    struct figure figure = {.count = OCTAHEDRON_POINTS};
    for (int i = 0; i < 3; i++) {
        figure.points[i] = widen(record->vertex[i]);
        figure.points[5 - i] = point_add(widen(record->box), -1, figure.points[i]);
    }
    return figure;
}
