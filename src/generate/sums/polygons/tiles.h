/* Tiles: the unit of work for every shape but the octahedron.
 *
 * A tile is a cube of 4 x 4 x 4 x 4 tuples. The 128 of odd norm fill one block, and their m lie
 * close together. A visit measures one figure for each tuple of a tile. Visits wait in queues, one
 * for each short interval of the m at the tile's centre, and a queue is run when it is full. So
 * they can be found in any order, and still their additions stay in cache. */
#ifndef OCTDB_GENERATE_SUMS_POLYGONS_TILES_H
#define OCTDB_GENERATE_SUMS_POLYGONS_TILES_H

#include "generate/sums/bands.h"

#define TILE 4
#define TILE_RADIUS 3 /* the distance from its centre to a corner */

_Static_assert(BLOCK == TILE * TILE * TILE * TILE / 2, "a tile fills a block");
_Static_assert(BLOCK / LANES == 8, "a byte has a bit for each vector of a block");
_Static_assert(4 * (TILE - 1) * (TILE - 1) == 4 * TILE_RADIUS * TILE_RADIUS, "by Pythagoras");

/* A bit for each tuple of a tile: tuple k has bit k / LANES of lanes[k % LANES]. */
struct tile_bits {
    uint8_t lanes[LANES];
};

struct visit {
    int16_t corner[4]; /* the tile's least tuple: sorted, and multiples of TILE */
    int16_t aspect;    /* which of a tuple's figures, as the shape numbers them */

    /* For polygons only. */
    int16_t i, j;            /* the multiplier */
    struct tile_bits wanted; /* the planes that count */
};

/* A tile's tuples less its corner. The later half is the earlier with p + 2. */
struct tile_offsets {
    _Alignas(64) int32_t p[BLOCK];
    int32_t q[BLOCK], r[BLOCK], s[BLOCK];
};

/* One thread's queues, and the patterns that all tiles share. */
struct tiles {
    struct band band;
    struct tally *tally;
    void (*run)(const struct tiles *tiles, const struct visit *visit);
    const void *plan;
    struct tile_queue *queues;

    struct tile_offsets offsets;

    /* The weights of a tile's tuples, 0 for those that are not sorted: by tile_walls(), and by
     * tuple. */
    uint32_t weights[16][BLOCK];
};

/* What a shape supplies. */
struct tiling {
    int32_t most_d; /* no tile whose corner has a larger norm is visited for the band */

    /* The inner loop: adds one visit to tiles->tally. */
    void (*run)(const struct tiles *tiles, const struct visit *visit);

    /* Queues the visits of the tiles whose corners have this q and r. */
    void (*find)(struct tiles *tiles, int32_t q, int32_t r);
    const void *plan;
};

/* The `count_parts` and the `work` of a method. */
int32_t tiles_count_parts(int32_t most_d);
bool tiles_work(const struct tiling *tiling, struct band band, struct parts *parts,
                struct tally *tally);

/* The least m at the centre of a visit that this band makes, if no tuple's m is further than
 * `slack` from the centre's. The most is band.last + slack. So a visit is made once, for the first
 * band that it can reach, and what lies beyond that band goes to a margin of twice the slack. */
INLINE int32_t tiles_least_centre(struct band band, int32_t slack)
{
    return band.follows ? band.first + slack : band.first - slack;
}

/* Queues a visit, given the m at its centre. The caller may fill in the rest of it at once. */
struct visit *tiles_queue(struct tiles *tiles, struct tuple corner, int aspect, int32_t m);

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

INLINE struct tuple visit_corner(const struct visit *visit)
{
    return (struct tuple){visit->corner[0], visit->corner[1], visit->corner[2], visit->corner[3]};
}

/* Entry k of struct tile_offsets. */
struct tuple tile_offset(int k);
void tile_offsets_set(struct tile_offsets *offsets, int k, struct tuple offset);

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
