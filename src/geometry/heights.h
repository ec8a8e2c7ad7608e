/* Where a figure can lie in the two slanted grids, the tetrahedral and the octahedral one. The
 * words and letters are those of docs/grids.md. Coordinates are at most 2^32 in size. A count calls
 * these functions for every figure, so they are inline. */
#ifndef OCTDB_GEOMETRY_HEIGHTS_H
#define OCTDB_GEOMETRY_HEIGHTS_H

#include "geometry/frame.h"

#define GAPS 4
#define PARITIES 2

/* The least size of a figure that no grid holds. */
#define NO_SIZE (INT64_C(1) << 60)

struct heights {
    int64_t lo[GAPS], hi[GAPS];
    bool one_parity; /* whether all heights of all vertices are even, or all are odd */
};

/* A set of places, which may be empty: one for each way to write `total` as an ordered sum of four
 * gaps, of which gap i is from 0 to most[i]. These are S and the M_i. */
struct places {
    int64_t most[GAPS], total;
    struct point origin; /* the translation from which the gaps are measured */
};

static inline int64_t heights_sum(const int64_t values[GAPS])
{
    return values[0] + values[1] + values[2] + values[3];
}

/* The dot product with normal i of (1, 1, 1), (1, -1, -1), (-1, 1, -1) and (-1, -1, 1). */
static inline int64_t height(struct point vector, int i)
{
    const int64_t first = vector.at[0] + vector.at[1] + vector.at[2];
    return i == 0 ? first : 2 * vector.at[i - 1] - first;
}

static inline struct point heights_vector(const int64_t y[GAPS])
{
    return (struct point){{(y[0] + y[1]) / 2, (y[0] + y[2]) / 2, (y[0] + y[3]) / 2}};
}

static inline struct heights heights_of_figure(const struct figure *figure)
{
    struct heights heights = {.one_parity = true};
    for (int i = 0; i < GAPS; i++) {
        const int64_t first = height(figure->points[0], i);
        heights.lo[i] = heights.hi[i] = first;
        for (int vertex = 1; vertex < figure->count; vertex++) {
            const int64_t y = height(figure->points[vertex], i);
            heights.lo[i] = integer_min(heights.lo[i], y);
            heights.hi[i] = integer_max(heights.hi[i], y);
            heights.one_parity &= (y - first) % 2 == 0;
        }
    }
    return heights;
}

/* The greatest height of a vertex of the shape's model, if its rows have the heights a, b and c. */
static inline int64_t heights_top(enum shape shape, int64_t a, int64_t b, int64_t c)
{
    switch (shape) {
    case SHAPE_TRIANGLE:
        return integer_max(0, integer_max(a, b));
    case SHAPE_TETRAHEDRON:
        return integer_max(0, a + b + c - integer_min(a, integer_min(b, c)));
    case SHAPE_SQUARE:
    case SHAPE_CUBE:
        return integer_max(0, a) + integer_max(0, b) + integer_max(0, c);
    default: /* the rows and their negatives */
        return integer_max(integer_abs(a), integer_max(integer_abs(b), integer_abs(c)));
    }
}

/* Those of span_figure(), which it need not make. */
__attribute__((always_inline)) static inline struct heights heights_of_span(const struct span *span,
                                                                            enum shape shape)
{
    const struct point *rows = span->rows;
    /* A squared side is odd only if it is that of a row. */
    struct heights heights = {.one_parity = (shape != SHAPE_SQUARE && shape != SHAPE_CUBE) ||
                                            height(rows[0], 0) % 2 == 0};
#pragma GCC unroll 4
    for (int i = 0; i < GAPS; i++) {
        const int64_t a = height(rows[0], i), b = height(rows[1], i), c = height(rows[2], i);
        heights.hi[i] = heights_top(shape, a, b, c);
        heights.lo[i] = -heights_top(shape, -a, -b, -c);
    }
    return heights;
}

/* e, and the e' of the figure's negative. Both are NO_SIZE if no tetrahedral grid holds it. */
static inline int64_t heights_e(const struct heights *heights)
{
    return heights->one_parity ? heights_sum(heights->hi) / 2 : NO_SIZE;
}

static inline int64_t heights_negative_e(const struct heights *heights)
{
    return heights->one_parity ? -heights_sum(heights->lo) / 2 : NO_SIZE;
}

/* Only the total limits a gap. */
static inline struct places heights_tetrahedral_places(const struct heights *heights, int64_t n)
{
    const int64_t total = n - heights_e(heights), *hi = heights->hi;
    const int64_t top[GAPS] = {2 * n - hi[0], -hi[1], -hi[2], -hi[3]};
    return (struct places){{total, total, total, total}, total, heights_vector(top)};
}

/* Those whose heights have the parity of n + `parity`. */
static inline struct places heights_octahedral_places(const struct heights *heights, int64_t n,
                                                      int parity)
{
    int64_t top[GAPS], most[GAPS];
#pragma GCC unroll 4
    for (int i = 0; i < GAPS; i++) {
        const int64_t hi = heights->hi[i] + ((heights->hi[i] + parity) & 1);
        top[i] = n - hi;
        most[i] = n - ((hi - heights->lo[i] + 1) >> 1);
    }
    const int64_t total = heights_sum(top) / 2;
    return (struct places){{most[0], most[1], most[2], most[3]}, total, heights_vector(top)};
}

/* It is positive exactly when the set is empty. In the octahedral grid, it is by how much n must
 * grow for the set to have a place.
 *
 * The set has a place if each M_i >= 0, and S is from 0 to their sum. With each step of n, each M_i
 * grows by 1, and S moves 2 further from both of those ends. */
static inline int64_t heights_shortfall(const struct places *places)
{
    const int64_t outside = integer_max(-places->total, places->total - heights_sum(places->most));
    int64_t steps = (outside + 1) / 2;
    for (int i = 0; i < GAPS; i++)
        steps = integer_max(steps, -places->most[i]);
    return steps;
}

#endif
