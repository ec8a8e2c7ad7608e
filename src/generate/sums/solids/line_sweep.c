#include "generate/sums/solids/line_sweep.h"

#include <assert.h>
#include <string.h>

#define MAX_HALF_M ((uint64_t)MAX_COUNT_N / 2)

/* No running cell has more weight, since at most 3070 tuples share a pace and an h within the
 * limit. */
#define MAX_RUNNING_WEIGHT (UINT64_C(2) * MAX_WEIGHT * 3070)

/* A cell of the tally is spilled once its weight leaves no room for another sweep's. */
#define WEIGHT_LIMIT (UINT64_C(1) << (64 - WEIGHT_SHIFT))
#define SPILL_WEIGHT (WEIGHT_LIMIT - MAX_RUNNING_WEIGHT)

_Static_assert(SPILL_WEIGHT < WEIGHT_LIMIT, "an empty cell has room for any sweep");
_Static_assert(UINT64_MAX / MAX_HALF_M / MAX_HALF_M >= WEIGHT_LIMIT,
               "while the sum of w fits, so does that of w * Y * Z");

/* For the frame and its transpose together, and the piece that held `back` steps ago. */
INLINE struct piece piece_of(uint32_t w, struct line_sides sides, int32_t back)
{
    return piece_add(piece_of_box(w, rivals_winner(sides.y, back), rivals_winner(sides.z, back)), 1,
                     piece_of_box(w, rivals_winner(sides.transposed_y, back),
                                  rivals_winner(sides.transposed_z, back)));
}

/* A turn adds the excess of the new piece over the old, none of whose numbers is negative.
 *
 * An event comes before its row is added to the tally. So the running cell misses a line's last
 * tuple, which is added directly. It gives the first the line's weight, and any excess is
 * subtracted directly. */
INLINE void put_event(struct changes *changes, uint64_t direct_words[2], int i,
                      struct line_sweep sweep, int32_t row, enum event_kind kind, uint32_t event)
{
    const struct line line = line_of(sweep.form, sweep.pace, (int32_t)(event >> EVENT_S_SHIFT),
                                     (int32_t)(event % (1U << EVENT_S_SHIFT)));
    const struct sweep_place place = sweep_place(sweep, line);
    const int32_t r = kind == EVENT_CLOSE ? line.q : row - place.row;
    const struct line_sides sides = line_sides(sweep.form, line, r);
    const uint32_t w = line_weight(line);
    struct piece piece = piece_of(w, sides, 0);
    uint32_t weight = 2 * w;
    if (kind == EVENT_TURN) {
        piece = piece_add(piece, -1, piece_of(w, sides, 1));
        weight = 0;
    } else {
        const uint32_t own = tuple_weight(line_tuple(line, r));
        const uint32_t direct = kind == EVENT_CLOSE ? own : (w - own) & -(uint32_t)(r < line.q);
        put_words(direct_words,
                  (uint64_t)(2 * direct) << WEIGHT_SHIFT | (uint32_t)(direct * piece.sum),
                  piece_of(direct, sides, 0).product);
    }
    changes_put(changes, i, place.column, weight, w, piece);
}

/* The last vector is filled up with the event 0, which is measured within range and not applied. */
INLINE void apply_events(struct line_sweep sweep, int32_t row, enum event_kind kind,
                         struct events *events, struct running_cell *cells, tally_cell *sums,
                         struct tally *tally)
{
    const uint32_t *block;
    for (int length; (length = events_take(events, row, kind, &block)) > 0;) {
        struct changes changes;
        _Alignas(64) uint64_t direct[BLOCK][2];
        const int padded = whole_vectors(length);
#pragma omp simd
        for (int i = 0; i < padded; i++)
            put_event(&changes, direct[i], i, sweep, row, kind, block[i] & -(uint32_t)(i < length));
        for (int i = 0; i < length; i++) {
            if (kind != EVENT_TURN)
                change_cell(&sums[changes.columns[i]], direct[i], kind == EVENT_CLOSE);
            changes_apply(&changes, i, kind, cells, MAX_RUNNING_WEIGHT, tally);
        }
    }
}

/* The next row of the tally is fetched early, because its events come to it in no order. */
INLINE void run_rows(enum form form, struct line_sweep sweep, struct events *events,
                     struct running_cell *cells, struct tally *tally)
{
    sweep.form = form;
    tally_cell *sums = &tally->cells[tally_place(tally->range, sweep.first) / 2];
    for (int32_t row = 0, left = (sweep.last - sweep.first) / 2 + 1; left > 0; row++) {
        const int32_t columns = smaller(left, sweep.pace);
        left -= columns;
        apply_events(sweep, row, EVENT_OPEN, events, cells, sums, tally);
        apply_events(sweep, row, EVENT_TURN, events, cells, sums, tally);
        apply_events(sweep, row, EVENT_CLOSE, events, cells, sums, tally);
        running_add_row(cells, columns, tally, sums, SPILL_WEIGHT, smaller(left, sweep.pace));
        sums += columns;
    }
}

DEFINE_PATHS(run_even, run_rows(FORM_EVEN, *sweep, events, cells, tally),
             const struct line_sweep *sweep, struct events *events, struct running_cell *cells,
             struct tally *tally);
DEFINE_PATHS(run_odd, run_rows(FORM_ODD, *sweep, events, cells, tally),
             const struct line_sweep *sweep, struct events *events, struct running_cell *cells,
             struct tally *tally);

void line_sweep_run(const struct line_sweep *sweep, struct events *events,
                    struct running_cell *cells, struct tally *tally)
{
    assert(tally->range.first <= sweep->first && sweep->last <= tally->range.last);
    assert((uint64_t)sweep->last <= MAX_HALF_M && sweep->pace * sweep->pace <= sweep->first);
    memset(cells, 0, (size_t)sweep->pace * sizeof *cells);
    (sweep->form == FORM_ODD ? run_odd : run_even)[tally->path](sweep, events, cells, tally);
    events_rewind(events);
}
