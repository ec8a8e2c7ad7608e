#include "geometry/family.h"

struct selection selection_of_shape(enum shape shape)
{
    return (struct selection){.shape = shape,
                              .first = 1,
                              .last = shape_side2(shape, MAX_SIDE_D),
                              .grid = {.kind = GRID_CUBE, .n = MAX_COUNT_N}};
}

int64_t selection_last(const struct selection *selection)
{
    return integer_min(selection->last, grid_last_side2(&selection->grid, selection->shape));
}

struct multipliers selection_multipliers(const struct selection *selection, int64_t d)
{
    const enum shape shape = selection->shape;
    const int64_t seed = shape_side2(shape, d);
    int64_t high = selection_last(selection) / seed;
    if (shape_is_solid(shape) && selection->dilations == ONLY_IRREDUCIBLE)
        high = integer_min(high, 1);
    if (grid_is_flat(&selection->grid) && (shape != SHAPE_SQUARE || d > 1))
        high = 0;
    return multipliers_begin(shape_is_solid(shape)   ? RING_RATIONAL
                             : shape == SHAPE_SQUARE ? RING_GAUSSIAN
                                                     : RING_EISENSTEIN,
                             (selection->first + seed - 1) / seed, high);
}

/* A square is spanned by two edges and zero; a triangle or hexagon by u, v and u - v. */
static struct span polygon_span(struct point u, struct point v, int64_t tau)
{
    return (struct span){.rows = {u, v, point_scale(point_add(u, -1, v), tau)}};
}

/* The smallest polygon in one of a frame's planes. A square (tau = 0) has two of the rows as its
 * edges, and `plane` is the row that is left out. A triangle is a face of the octahedron, and the
 * two bits of `plane` choose which of the four pairs. */
static struct span plane_span(const struct frame *frame, int64_t tau, int plane)
{
    const struct point *r = frame->rows;
    if (tau == 0)
        return polygon_span(r[(plane + 1) % 3], r[(plane + 2) % 3], tau);
    return polygon_span(point_add(r[0], plane & 1 ? 1 : -1, r[1]),
                        point_add(r[0], plane & 2 ? 1 : -1, r[2]), tau);
}

/* The row, or the sum of rows, that is normal to that plane. */
static struct point plane_normal(const struct frame *frame, int64_t tau, int plane)
{
    const struct point *r = frame->rows;
    if (tau == 0)
        return r[plane];
    return point_add(point_add(r[0], plane & 1 ? -1 : 1, r[1]), plane & 2 ? -1 : 1, r[2]);
}

/* One seed for each plane that belongs to this frame, up to the cube's symmetries. Those permute
 * and negate a normal's entries, so the sorted sizes tell planes apart. */
static int plane_seeds(enum shape shape, const struct frame *frame, struct seed *seeds)
{
    const int64_t tau = shape != SHAPE_SQUARE;
    struct point normals[FACE_PAIRS];
    int count = 0;
    for (int plane = 0; plane < (tau == 0 ? 3 : FACE_PAIRS); plane++) {
        const struct point normal = point_sizes(plane_normal(frame, tau, plane));
        bool is_new = point_content(normal) == 1; /* else a smaller frame has the plane */
        for (int i = 0; i < count; i++)
            is_new &= point_compare(normal, normals[i]) != 0;
        if (!is_new)
            continue;
        const int64_t *n = normal.at;
        normals[count] = normal;
        /* The images of the plane are those of its normal, up to sign. */
        const int64_t planes = (int64_t)box_arrangements(box_from_sides(normal))
                               << ((n[0] > 0) + (n[1] > 0));
        struct seed *seed = &seeds[count++];
        seed->span = plane_span(frame, tau, plane);
        const struct point u = seed->span.rows[0], v = seed->span.rows[1];
        seed->turned = polygon_span(v, point_add(point_scale(v, tau), -1, u), tau);
        seed->chiral = 0 < n[0] && n[0] < n[1] && n[1] < n[2];
        seed->orientations = (int32_t)(planes * shapes[shape].copies);
    }
    return count;
}

int family_seeds(enum shape shape, const struct frame *frame, int32_t orientations,
                 struct seed seeds[FACE_PAIRS])
{
    if (!shape_is_solid(shape))
        return plane_seeds(shape, frame, seeds);
    seeds[0] = (struct seed){.span.frame = *frame,
                             .orientations = orientations * (int32_t)shapes[shape].copies};
    return 1;
}

void family_multiply(const struct seed *seed, int64_t i, int64_t j, struct specimen *specimen)
{
#pragma GCC unroll 3
    for (int row = 0; row < 3; row++)
        specimen->span.rows[row] =
            point_add(point_scale(seed->span.rows[row], i), j, seed->turned.rows[row]);
    /* In a plane with a reflection, the class also has the polygons of (j, i). */
    specimen->orientations = seed->orientations * (!seed->chiral && 0 < j && j < i ? 2 : 1);
}

static bool has_k(const struct class_record *record, int64_t k)
{
    for (int i = 0; i < FACE_PAIRS; i++)
        if (record->k[i] == k)
            return true;
    return false;
}

void family_begin(struct family *family, const struct selection *selection,
                  const struct class_record *record, const struct multipliers *multipliers)
{
    family->selection = selection;
    family->record = record;
    family->count = family->seed = 0;
    family->first = family->current = *multipliers;
    family->mirror_is_next = false;
    if (selection->k != 0 && !has_k(record, selection->k))
        return;
    const struct frame frame = class_frame(record);
    family->count =
        family_seeds(selection->shape, &frame, class_orientations(record), family->seeds);
}

/* Moves to the next multiplier, or to the next seed's first. False at the end. */
static bool step(struct family *family, int64_t *i, int64_t *j)
{
    struct multipliers *current = &family->current;
    const bool mirrored = family->mirror_is_next;
    while (!mirrored && family->seed < family->count && !multipliers_next(current)) {
        family->seed++;
        *current = family->first;
    }
    if (family->seed == family->count)
        return false;
    *i = mirrored ? current->j : current->i;
    *j = mirrored ? current->i : current->j;
    family->mirror_is_next = family->seeds[family->seed].chiral && 0 < *j && *j < *i;
    return true;
}

bool family_next(struct family *family, struct specimen *specimen)
{
    int64_t i, j;
    if (!step(family, &i, &j))
        return false;
    const enum shape shape = family->selection->shape;
    family_multiply(&family->seeds[family->seed], i, j, specimen);
    specimen->shape = shape;
    specimen->record = family->record;
    specimen->side2 =
        shape_side2(shape, family->record->d) * (i * (i + family->first.tau * j) + j * j);
    specimen->i = i;
    specimen->j = j;
    return true;
}
