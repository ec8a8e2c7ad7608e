#include "generate/sums/polygons/cones.h"

#include <assert.h>

#include "support/stop.h"

#define MAX_WIDTHS 6

/* A side of the box is the largest of a few linear functions, its widths: one coordinate of each of
 * a triangle's edges, or of a square's diagonals, with either sign. */
struct widths {
    int count;
    struct pair functions[MAX_WIDTHS];
};

static const struct pair last_ray = {1, 1};

static struct pair pair_of(int32_t i, int32_t j)
{
    return (struct pair){(int16_t)i, (int16_t)j};
}

static struct widths widths_of(enum lattice lattice, struct edges edges)
{
    /* Each width is xu + yv, for the edges u and v of the multiplied polygon. */
    static const struct widths combinations[] = {
        [SQUARE_LATTICE] = {4, {{1, 1}, {1, -1}, {-1, -1}, {-1, 1}}},
        [TRIANGULAR_LATTICE] = {6, {{1, 0}, {0, 1}, {1, -1}, {-1, 0}, {0, -1}, {-1, 1}}},
    };
    const struct edges turned = edges_multiply(lattice, edges, 0, 1);
    struct widths widths = combinations[lattice];
    for (int k = 0; k < widths.count; k++) {
        const int32_t x = widths.functions[k].i, y = widths.functions[k].j;
        widths.functions[k] = pair_of(x * edges.u + y * edges.v, x * turned.u + y * turned.v);
    }
    return widths;
}

/* Finds the function that is largest just after cone->from, and brings cone->to back to where
 * another overtakes it. */
static int narrow(struct cone *cone, const struct pair *functions, int count)
{
    int best = 0;
    for (int k = 1; k < count; k++) {
        const struct pair lead =
            pair_of(functions[k].i - functions[best].i, functions[k].j - functions[best].j);
        const int32_t at_start = pair_dot(lead, cone->from);
        if (at_start > 0 || (at_start == 0 && pair_dot(lead, last_ray) > 0))
            best = k;
    }
    for (int k = 0; k < count; k++) {
        const struct pair lead =
            pair_of(functions[best].i - functions[k].i, functions[best].j - functions[k].j);
        if (pair_dot(lead, cone->to) < 0)
            cone->to = pair_of(-lead.j, lead.i); /* where the lead is zero */
    }
    return best;
}

static bool append(struct cone_list *list, const struct cone *cone)
{
    if (list->count == list->capacity) {
        const size_t capacity = list->capacity + list->capacity / 4 + 16;
        struct cone *cones = realloc(list->cones, capacity * sizeof *cones);
        if (cones == NULL)
            return false;
        *list = (struct cone_list){cones, list->count, capacity};
    }
    list->cones[list->count++] = *cone;
    return true;
}

static bool add_plane(struct cones *cones, enum lattice lattice, struct plane plane,
                      uint32_t weight)
{
    const struct widths axes[3] = {widths_of(lattice, plane.x), widths_of(lattice, plane.y),
                                   widths_of(lattice, plane.z)};
    struct cone cone = {.to = pair_of(1 + (int32_t)lattice, -1), .weight = (uint16_t)weight};
    while (cone.to.i != cone.to.j) {
        cone.from = cone.to;
        cone.to = last_ray;
        struct pair sides[3];
        for (int k = 0; k < 3; k++)
            sides[k] = axes[k].functions[narrow(&cone, axes[k].functions, axes[k].count)];
        const int longest = narrow(&cone, sides, 3);
        cone.m = sides[longest];
        cone.y = sides[(longest + 1) % 3];
        cone.z = sides[(longest + 2) % 3];
        assert(0 < cone.m.i && cone.m.i < cones->strides); /* docs/polygons.md proves it */
        if (!append(&cones->by_stride[cone.m.i], &cone))
            return false;
    }
    return true;
}

static bool add_tuple(struct cones *cones, enum lattice lattice, struct tuple t)
{
    for (int aspect = 0; aspect < plane_aspects(lattice); aspect++) {
        const struct columns frame = tuple_frame(plane_aspect(lattice, aspect, t));
        const int64_t divisor =
            integer_gcd(column_normal(lattice, frame.x), column_normal(lattice, frame.y));
        if (integer_gcd(divisor, tuple_norm(t)) == 1 &&
            !add_plane(cones, lattice, frame_plane(lattice, frame), tuple_weight(t)))
            return false;
    }
    return true;
}

bool cones_init(struct cones *cones, enum lattice lattice, int32_t last_d)
{
    const int32_t strides = 3 * last_d / 2 + 1; /* a stride is at most sqrt(2) * d */
    *cones = (struct cones){strides, calloc((size_t)strides, sizeof *cones->by_stride)};
    if (cones->by_stride == NULL)
        return false;
    for (int32_t p = 0; p * p <= last_d && !stop_requested(); p++)
        for (int32_t q = 0; q <= p; q++)
            for (int32_t r = 0; r <= q; r++)
                for (struct tuple t = {p, q, r, (p + q + r + 1) % 2};
                     t.s <= r && tuple_norm(t) <= last_d; t.s += 2)
                    if (!add_tuple(cones, lattice, t))
                        return false;
    return true;
}

void cones_clear(struct cones *cones)
{
    for (int32_t stride = 0; cones->by_stride != NULL && stride < cones->strides; stride++)
        free(cones->by_stride[stride].cones);
    free(cones->by_stride);
}
