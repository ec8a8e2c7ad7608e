/* A tally: the table in which one thread adds up the boxes of a band.
 *
 * The additions take less time if the cells are in cache, so a cell is kept to two words:
 *
 *     word 0:  the sum of w, shifted up by WEIGHT_SHIFT, plus the sum of w * (Y + Z)
 *     word 1:  the sum of w * Y * Z
 *
 * A cell with the top bit of either word set is full. It is then spilled: moved to the totals, a
 * table of wider numbers that all threads share, and cleared.
 *
 * Single boxes arrive in blocks, in two steps. A loop without branches measures them, as vector
 * code, and writes with tally_put() what each one adds and where. Then tally_add() makes the
 * additions, one at a time. */
#ifndef OCTDB_GENERATE_SUMS_TALLY_H
#define OCTDB_GENERATE_SUMS_TALLY_H

#include <pthread.h>

#include "generate/sums/tuple.h"
#include "geometry/box_sum.h"
#include "support/bounds.h"

#define BLOCK 128
#define LANES 16 /* the 32-bit numbers in the widest vector */
#define WEIGHT_SHIFT 45
#define MAX_SPILLS 512 /* they wait until there are this many, so that the lock is seldom taken */

#define MAX_BLOCK_WEIGHT ((uint64_t)MAX_WEIGHT * BLOCK)

_Static_assert(UINT64_C(2) * MAX_WEIGHT * MAX_COUNT_N <= UINT32_MAX, "w * (Y + Z) has 32 bits");
_Static_assert(MAX_BLOCK_WEIGHT < UINT64_C(1) << (63 - WEIGHT_SHIFT),
               "one block cannot take word 0 from below its top bit to beyond it");
_Static_assert(INT64_MAX / MAX_COUNT_N / MAX_COUNT_N >= MAX_BLOCK_WEIGHT,
               "nor can it take word 1 there");
_Static_assert((UINT64_C(2) * MAX_COUNT_N) << (64 - WEIGHT_SHIFT) < UINT64_C(1) << WEIGHT_SHIFT,
               "the sum of w * (Y + Z) never carries into the sum of w");

typedef uint64_t tally_cell __attribute__((vector_size(2 * sizeof(uint64_t))));

/* The values of m that a tally takes. Even and odd ones lie apart in its table, because boxes
 * that arrive together mostly share their parity. */
struct tally_range {
    int32_t first, last;
    uint32_t half; /* the cells for each parity */
};

struct tally_totals {
    struct tally_range range;
    struct box_sum *sums; /* by m - range.first */
    pthread_mutex_t lock;
};

struct tally {
    enum tally_path path;
    struct tally_range range;
    tally_cell *cells; /* at least BLOCK */

    struct tally_totals *totals;
    uint64_t broken_bound; /* 0, or the bound on a running cell's weight that one has passed */
    int spill_count;
    struct tally_spill {
        tally_cell cell;
        uint32_t index;
    } spills[MAX_SPILLS];
};

struct tally_block {
    _Alignas(64) uint64_t words[BLOCK][2];
    uint32_t places[BLOCK];
};

/* Lets threads add to sums[m - first], for m from first to last. False if memory ran out; otherwise
 * tally_totals_clear() is due. */
bool tally_totals_init(struct tally_totals *totals, int32_t first, int32_t last,
                       struct box_sum *sums);
void tally_totals_clear(struct tally_totals *totals);

/* Adds sums[m - first] directly, for m from first to last. */
void tally_totals_add(struct tally_totals *totals, int32_t first, int32_t last,
                      const struct box_sum *sums);

/* False if memory ran out; tally_clear() is due either way. */
bool tally_init(struct tally *tally, enum tally_path path, struct tally_totals *totals);
void tally_clear(struct tally *tally);

/* Spills one cell, or the full ones among those that a block has added to. */
void tally_spill(struct tally *tally, uint32_t index);
void tally_spill_block(struct tally *tally, const struct tally_block *block);

/* Moves all that the tally holds to the totals. */
void tally_flush(struct tally *tally);

static inline void tally_merge(struct box_sum *sum, const struct box_sum *more)
{
    sum->s0 += more->s0;
    sum->s1 += more->s1;
    sum->s2 += more->s2;
}

/* A loop's length, rounded up so that it needs no scalar code at its end. */
INLINE int whole_vectors(int length)
{
    return (length + LANES - 1) / LANES * LANES;
}

INLINE bool tally_cell_is_full(tally_cell cell)
{
    return (cell[0] | cell[1]) > INT64_MAX;
}

/* Twice the index of a cell. Processors scale an index by a word for free, but not by a cell. */
INLINE uint32_t tally_place(struct tally_range range, int32_t m)
{
    const uint32_t offset = (uint32_t)(m - range.first);
    return offset % 2 != 0 ? offset + (2 * range.half - 1) : offset;
}

/* The three sides of a box, in any order. */
struct extent {
    int32_t x, y, z;
};

INLINE int32_t extent_m(struct extent box)
{
    return larger(larger(box.x, box.y), box.z);
}

/* Writes entry i of a block. If the box's m is out of range, the entry adds zero to cell i.
 * Additions to one and the same cell would have to wait for each other. */
INLINE void tally_put(struct tally_block *block, int i, struct tally_range range, uint32_t weight,
                      struct extent box)
{
    const int32_t m = extent_m(box);
    const uint32_t y = (uint32_t)smaller(box.x, box.y);
    const uint32_t z = (uint32_t)smaller(larger(box.x, box.y), box.z);
    const uint32_t in_range = /* all ones, or zero */
        -(uint32_t)((uint32_t)(m - range.first) <= (uint32_t)(range.last - range.first));
    const uint32_t w = weight & in_range, linear = w * (y + z);
    block->places[i] = (tally_place(range, m) & in_range) | (2 * (uint32_t)i & ~in_range);
    block->words[i][0] = (uint64_t)w << WEIGHT_SHIFT | linear;
    block->words[i][1] = (uint64_t)(w * y) * z;
}

/* Adds entry i of a block to its cell, and returns what the cell then holds. */
INLINE tally_cell tally_add_entry(tally_cell *cells, const struct tally_block *block, int i)
{
    tally_cell *cell = (tally_cell *)((uint64_t *)cells + block->places[i]);
    return *cell += *(const tally_cell *)block->words[i];
}

/* Adds a whole block. Four entries at a time shorten the chain through `bits`. */
INLINE void tally_add(struct tally *tally, const struct tally_block *block)
{
    tally_cell *const cells = tally->cells;
    tally_cell bits = {0};
    for (int i = 0; i < BLOCK; i += 4)
        bits |= tally_add_entry(cells, block, i) | tally_add_entry(cells, block, i + 1) |
                tally_add_entry(cells, block, i + 2) | tally_add_entry(cells, block, i + 3);
    if (tally_cell_is_full(bits))
        tally_spill_block(tally, block);
}

#endif
