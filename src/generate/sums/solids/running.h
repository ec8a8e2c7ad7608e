/* Running cells: the part of a sweep that the lines of octahedra and the rays of cubes share.
 *
 * On a piece of a line or ray, w is constant, w * (Y + Z) is quadratic and w * Y * Z is quartic. So
 * nine numbers, these values and their differences, give each next value by additions alone. A
 * running cell holds the sums of the nine over all the pieces that are open in one column of a
 * sweep. Row by row, events change the running cells, which are then added to the tally and stepped
 * on. */
#ifndef OCTDB_GENERATE_SUMS_SOLIDS_RUNNING_H
#define OCTDB_GENERATE_SUMS_SOLIDS_RUNNING_H

#include "generate/sums/solids/events.h"
#include "generate/sums/solids/rivals.h"

/* Orders 0, 1 and 2 are a tally's cell and its first and second differences. The product has two
 * more: order 3 holds the fourth in word 0, and the third in word 1. All is modulo 2^64. */
#define ORDERS 4
struct running_cell {
    _Alignas(64) tally_cell orders[ORDERS];
};

/* The numbers of a piece at one tuple: Y + Z and Y * Z, each with its differences. Those of 64 bits
 * are multiplied by the weight here, and the others later. */
struct piece {
    uint32_t sum, sum_first, sum_second;
    uint64_t product, product_first;
    uint32_t product_second, product_third, product_fourth;
};

/* From the two shorter sides. The differences of the product follow Leibniz's rule. */
INLINE struct piece piece_of_box(uint32_t w, struct rival first, struct rival second)
{
    const struct {
        uint32_t value, step, bend;
    } y = {(uint32_t)first.value, (uint32_t)first.step, (uint32_t)first.bend},
      z = {(uint32_t)second.value, (uint32_t)second.step, (uint32_t)second.bend};
    return (struct piece){
        .sum = y.value + z.value,
        .sum_first = y.step + z.step,
        .sum_second = y.bend + z.bend,
        .product = (uint64_t)(w * y.value) * z.value,
        .product_first =
            (uint64_t)(w * y.value) * z.step + (uint64_t)(w * y.step) * (z.value + z.step),
        .product_second = y.value * z.bend + 2 * y.step * (z.step + z.bend) +
                          y.bend * (z.value + 2 * z.step + z.bend),
        .product_third = 3 * (y.step * z.bend + y.bend * (z.step + 2 * z.bend)),
        .product_fourth = 6 * y.bend * z.bend,
    };
}

/* a + sign * b, for a sign of 1 or -1. */
INLINE struct piece piece_add(struct piece a, int sign, struct piece b)
{
    const uint32_t narrow = (uint32_t)sign;
    const uint64_t wide = (uint64_t)sign;
    return (struct piece){a.sum + narrow * b.sum,
                          a.sum_first + narrow * b.sum_first,
                          a.sum_second + narrow * b.sum_second,
                          a.product + wide * b.product,
                          a.product_first + wide * b.product_first,
                          a.product_second + narrow * b.product_second,
                          a.product_third + narrow * b.product_third,
                          a.product_fourth + narrow * b.product_fourth};
}

/* What a block of events adds or subtracts, and where. Vector code writes it. */
struct changes {
    _Alignas(64) uint64_t orders[ORDERS][BLOCK][2];
    uint32_t columns[BLOCK];
};

INLINE void put_words(uint64_t words[2], uint64_t first, uint64_t second)
{
    words[0] = first;
    words[1] = second;
}

/* Writes change i: a piece that was made with the weight w, and by how much the cell's own weight
 * changes. No number of the piece may be negative, since those of 32 bits are widened here. */
INLINE void changes_put(struct changes *changes, int i, int32_t column, uint32_t cell_weight,
                        uint32_t w, struct piece piece)
{
    changes->columns[i] = (uint32_t)column;
    put_words(changes->orders[0][i],
              (uint64_t)cell_weight << WEIGHT_SHIFT | (uint32_t)(w * piece.sum), piece.product);
    put_words(changes->orders[1][i], (uint32_t)(w * piece.sum_first), piece.product_first);
    put_words(changes->orders[2][i], (uint32_t)(w * piece.sum_second),
              (uint64_t)w * piece.product_second);
    put_words(changes->orders[3][i], (uint32_t)(w * piece.product_fourth),
              (uint32_t)(w * piece.product_third));
}

INLINE void change_cell(tally_cell *cell, const uint64_t words[2], bool add)
{
    const tally_cell amount = *(const tally_cell *)words;
    *cell = add ? *cell + amount : *cell - amount;
}

/* Makes change i in its running cell. That the tally cannot overflow rests on `most_weight`, which
 * was found by trial and not proved. So each opening checks it, and tells the tally if it fails. */
INLINE void changes_apply(const struct changes *changes, int i, enum event_kind kind,
                          struct running_cell *cells, uint64_t most_weight, struct tally *tally)
{
    tally_cell *orders = cells[changes->columns[i]].orders;
#pragma GCC unroll 4
    for (int order = 0; order < ORDERS; order++)
        change_cell(&orders[order], changes->orders[order][i], kind != EVENT_CLOSE);
    if (kind == EVENT_OPEN && orders[0][0] >= (most_weight + 1) << WEIGHT_SHIFT)
        tally->broken_bound = most_weight;
}

/* Moves a running cell on to the next row, and returns what it held for this one. */
INLINE tally_cell running_step(struct running_cell *cell)
{
    tally_cell *orders = cell->orders;
    const tally_cell value = orders[0], first = orders[1], second = orders[2], rest = orders[3];
    orders[0] = value + first;
    orders[1] = first + second;
    orders[2] = second + (tally_cell){0, rest[1]};
    orders[3] = rest + (tally_cell){0, rest[0]};
    return value;
}

/* Adds running cells to a stretch of the tally, and steps them on. A cell of the tally is spilled
 * when it reaches `spill_weight`. The stretch that lies `ahead` cells on is fetched meanwhile. */
INLINE void running_add_row(struct running_cell *cells, int32_t columns, struct tally *tally,
                            tally_cell *sums, uint64_t spill_weight, int32_t ahead)
{
    for (int32_t column = 0; column < columns; column++) {
        __builtin_prefetch(&sums[column + ahead]);
        sums[column] += running_step(&cells[column]);
        if (sums[column][0] >= spill_weight << WEIGHT_SHIFT)
            tally_spill(tally, (uint32_t)(&sums[column] - tally->cells));
    }
}

#endif
