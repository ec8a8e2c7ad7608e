#include "generate/sums/solids/line_sweep.h"

#include <assert.h>
#include <string.h>

#define MAX_HALF_M ((uint64_t)MAX_COUNT_N / 2)

/* A cell of the tally is spilled once its weight leaves no room for another sweep's. */
#define WEIGHT_LIMIT (UINT64_C(1) << (64 - WEIGHT_SHIFT))
#define SPILL_WEIGHT (WEIGHT_LIMIT - UINT64_C(2) * MAX_WEIGHT * MAX_CROWD)

_Static_assert(SPILL_WEIGHT < WEIGHT_LIMIT, "an empty cell has room for any sweep");
_Static_assert(UINT64_MAX / MAX_HALF_M / MAX_HALF_M >= WEIGHT_LIMIT,
               "while the sum of w fits, so does that of w * Y * Z");

/* What a block of events adds or subtracts, and where. */
struct changes {
    _Alignas(64) uint64_t running[ORDERS][BLOCK][2];
    uint64_t direct[BLOCK][2];
    uint32_t columns[BLOCK];
};

/* A side of a box along a piece. Its value is below 2^23, and its step below 2^13. */
struct side {
    uint32_t value, step, bend;
};

INLINE struct side side_of(struct rivals rivals, int32_t back)
{
    const struct entry winner = rivals_winner(rivals, back);
    return (struct side){(uint32_t)winner.value, (uint32_t)winner.step, (uint32_t)winner.bend};
}

/* The numbers of a piece at one tuple: Y + Z and Y * Z, each with its differences. Those of 64 bits
 * are multiplied by the weight here, and the others later. */
struct piece {
    uint32_t sum, sum_first, sum_second;
    uint64_t product, product_first;
    uint32_t product_second, product_third, product_fourth;
};

/* The differences of the product follow Leibniz's rule. */
INLINE struct piece piece_of_box(uint32_t w, struct side y, struct side z)
{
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

/* For the frame and its transpose together, and the piece that held `back` steps ago. */
INLINE struct piece piece_of(uint32_t w, struct line_sides sides, int32_t back)
{
    return piece_add(
        piece_of_box(w, side_of(sides.y, back), side_of(sides.z, back)), 1,
        piece_of_box(w, side_of(sides.transposed_y, back), side_of(sides.transposed_z, back)));
}

INLINE void put_words(uint64_t words[2], uint64_t first, uint64_t second)
{
    words[0] = first;
    words[1] = second;
}

/* A turn adds the excess of the new piece over the old, none of whose numbers is negative.
 *
 * An event comes before its row is added to the tally. So the running cell misses a line's last
 * tuple, which is added directly. It gives the first the line's weight, and any excess is
 * subtracted directly. */
INLINE void put_event(struct changes *changes, int i, struct sweep sweep, int32_t row,
                      enum event_kind kind, uint32_t event)
{
    const struct line line = line_of(sweep.form, sweep.pace, (int32_t)(event >> EVENT_S_SHIFT),
                                     (int32_t)(event % (1U << EVENT_S_SHIFT)));
    const struct sweep_place place = sweep_place(sweep, line);
    const int32_t r = kind == EVENT_CLOSE ? line.q : row - place.row;
    const struct line_sides sides = line_sides(sweep.form, line, r);
    const uint32_t w = line_weight(line);
    struct piece piece = piece_of(w, sides, 0);
    uint64_t weight = (uint64_t)(2 * w) << WEIGHT_SHIFT;
    if (kind == EVENT_TURN) {
        piece = piece_add(piece, -1, piece_of(w, sides, 1));
        weight = 0;
    } else {
        const uint32_t own = tuple_weight(line_tuple(line, r));
        const uint32_t direct = kind == EVENT_CLOSE ? own : (w - own) & -(uint32_t)(r < line.q);
        put_words(changes->direct[i],
                  (uint64_t)(2 * direct) << WEIGHT_SHIFT | (uint32_t)(direct * piece.sum),
                  piece_of(direct, sides, 0).product);
    }
    changes->columns[i] = (uint32_t)place.column;
    put_words(changes->running[0][i], weight | (uint32_t)(w * piece.sum), piece.product);
    put_words(changes->running[1][i], (uint32_t)(w * piece.sum_first), piece.product_first);
    put_words(changes->running[2][i], (uint32_t)(w * piece.sum_second),
              (uint64_t)w * piece.product_second);
    put_words(changes->running[3][i], (uint32_t)(w * piece.product_fourth),
              (uint32_t)(w * piece.product_third));
}

INLINE void change(tally_cell *cell, const uint64_t words[2], bool add)
{
    const tally_cell amount = *(const tally_cell *)words;
    *cell = add ? *cell + amount : *cell - amount;
}

/* The last vector is filled up with the event 0, which is measured within range and not applied. */
INLINE void apply_events(struct sweep sweep, int32_t row, enum event_kind kind,
                         struct events *events, struct running_cell *cells, tally_cell *sums)
{
    const uint32_t *block;
    for (int length; (length = events_take(events, row, kind, &block)) > 0;) {
        struct changes changes;
        const int padded = (length + LANES - 1) / LANES * LANES;
#pragma omp simd
        for (int i = 0; i < padded; i++)
            put_event(&changes, i, sweep, row, kind, block[i] & -(uint32_t)(i < length));
        for (int i = 0; i < length; i++) {
            tally_cell *orders = cells[changes.columns[i]].orders;
            if (kind != EVENT_TURN)
                change(&sums[changes.columns[i]], changes.direct[i], kind == EVENT_CLOSE);
#pragma GCC unroll 4
            for (int order = 0; order < ORDERS; order++)
                change(&orders[order], changes.running[order][i], kind != EVENT_CLOSE);
        }
    }
}

/* Adds the running cells to a row of the tally, and moves them on to the next row. That lies
 * `ahead` cells on, and is fetched meanwhile, because its events come to it in no order. */
INLINE void add_row(struct running_cell *cells, int32_t columns, struct tally *tally,
                    tally_cell *sums, int32_t ahead)
{
    for (int32_t column = 0; column < columns; column++) {
        tally_cell *orders = cells[column].orders;
        const tally_cell value = orders[0], first = orders[1], second = orders[2], rest = orders[3];
        orders[0] = value + first;
        orders[1] = first + second;
        orders[2] = second + (tally_cell){0, rest[1]};
        orders[3] = rest + (tally_cell){0, rest[0]};
        __builtin_prefetch(&sums[column + ahead]);
        sums[column] += value;
        if (sums[column][0] >= SPILL_WEIGHT << WEIGHT_SHIFT)
            tally_spill(tally, (uint32_t)(&sums[column] - tally->cells));
    }
}

INLINE void run_rows(enum form form, struct sweep sweep, struct events *events,
                     struct running_cell *cells, struct tally *tally)
{
    sweep.form = form;
    tally_cell *sums = &tally->cells[tally_place(tally->range, sweep.first) / 2];
    for (int32_t row = 0, left = (sweep.last - sweep.first) / 2 + 1; left > 0; row++) {
        const int32_t columns = smaller(left, sweep.pace);
        left -= columns;
        apply_events(sweep, row, EVENT_OPEN, events, cells, sums);
        apply_events(sweep, row, EVENT_TURN, events, cells, sums);
        apply_events(sweep, row, EVENT_CLOSE, events, cells, sums);
        add_row(cells, columns, tally, sums, smaller(left, sweep.pace));
        sums += columns;
    }
}

DEFINE_PATHS(run_even, run_rows(FORM_EVEN, *sweep, events, cells, tally), const struct sweep *sweep,
             struct events *events, struct running_cell *cells, struct tally *tally);
DEFINE_PATHS(run_odd, run_rows(FORM_ODD, *sweep, events, cells, tally), const struct sweep *sweep,
             struct events *events, struct running_cell *cells, struct tally *tally);

void sweep_run(const struct sweep *sweep, struct events *events, struct running_cell *cells,
               struct tally *tally)
{
    assert(tally->range.first <= sweep->first && sweep->last <= tally->range.last);
    assert((uint64_t)sweep->last <= MAX_HALF_M && sweep->pace * sweep->pace <= sweep->first);
    memset(cells, 0, (size_t)sweep->pace * sizeof *cells);
    (sweep->form == FORM_ODD ? run_odd : run_even)[tally->path](sweep, events, cells, tally);
    events_rewind(events);
}
