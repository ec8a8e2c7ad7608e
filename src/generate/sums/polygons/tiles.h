/* A tile is a cube of 4 x 4 x 4 x 4 tuples. The 128 of odd norm fill one block of a tally, and are
 * measured together in vector code. A tile goes by its corner, its least tuple, which is sorted and
 * has multiples of 4 as its entries. */
#ifndef OCTDB_GENERATE_SUMS_POLYGONS_TILES_H
#define OCTDB_GENERATE_SUMS_POLYGONS_TILES_H

#include "generate/sums/tally.h"

#define TILE 4
#define TILE_RADIUS 3 /* the distance from its centre to a corner */

_Static_assert(BLOCK == TILE * TILE * TILE * TILE / 2, "a tile fills a block");
_Static_assert(BLOCK / LANES == 8, "a byte has a bit for each vector of a block");
_Static_assert(4 * (TILE - 1) * (TILE - 1) == 4 * TILE_RADIUS * TILE_RADIUS, "by Pythagoras");

/* A bit for each tuple of a tile: tuple k has bit k / LANES of lanes[k % LANES]. */
struct tile_bits {
    uint8_t lanes[LANES];
};

/* A tile's tuples less its corner. The later half is the earlier with p + 2. */
struct tile_offsets {
    _Alignas(64) int32_t p[BLOCK];
    int32_t q[BLOCK], r[BLOCK], s[BLOCK];
};

/* Twice the centre of a tile, which has whole entries. Its box is 4 times the centre's. */
static inline struct tuple tile_double_centre(struct tuple corner)
{
    return (struct tuple){2 * corner.p + TILE - 1, 2 * corner.q + TILE - 1, 2 * corner.r + TILE - 1,
                          2 * corner.s + TILE - 1};
}

/* A bit for each of p = q, q = r, r = s and s = 0 that holds somewhere on a tile. */
INLINE int tile_walls(struct tuple corner)
{
    return (corner.p == corner.q) | (corner.q == corner.r) << 1 | (corner.r == corner.s) << 2 |
           (corner.s == 0) << 3;
}

/* Entry k of struct tile_offsets. */
static inline struct tuple tile_offset(int k)
{
    const int32_t q = k % TILE, r = k / TILE % TILE, s = k / (TILE * TILE) % TILE;
    return (struct tuple){(q + r + s + 1) % 2 + (k < BLOCK / 2 ? 0 : 2), q, r, s};
}

INLINE struct tuple tile_tuple(const struct tile_offsets *offsets, struct tuple corner, int k)
{
    return (struct tuple){corner.p + offsets->p[k], corner.q + offsets->q[k],
                          corner.r + offsets->r[k], corner.s + offsets->s[k]};
}

INLINE struct columns tile_frame(const struct tile_offsets *offsets, struct tuple corner, int k)
{
    return tuple_frame(tile_tuple(offsets, corner, k));
}

/* The frame of tuple k + BLOCK / 2. Next to tile_frame(), it takes no multiplication. */
INLINE struct columns tile_later_frame(const struct tile_offsets *offsets, struct tuple corner,
                                       int k)
{
    const struct tuple t = tile_tuple(offsets, corner, k);
    const struct columns frame = tuple_frame(t);
    const int32_t p = 4 * t.p + 4, q = 4 * t.q, r = 4 * t.r, s = 4 * t.s;
    return (struct columns){{frame.x.a + p, frame.x.b + s, frame.x.c - r},
                            {frame.y.a - s, frame.y.b + p, frame.y.c + q},
                            {frame.z.a + r, frame.z.b - q, frame.z.c + p}};
}

#endif
