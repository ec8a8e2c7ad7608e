#include "generate/sums/solids/ray_sweep.h"

#include <assert.h>
#include <string.h>

/* While the weight in a cell of the tally is below this, its sum of w * Y * Z fits in 64 bits. */
#define WEIGHT_LIMIT (UINT64_MAX / MAX_COUNT_N / MAX_COUNT_N)

/* No running cell has more weight: the most is 53748, for tetrahedra at the limit. */
#define MAX_RUNNING_WEIGHT 65536

_Static_assert(MAX_RUNNING_WEIGHT < WEIGHT_LIMIT && WEIGHT_LIMIT < UINT64_C(1)
                                                                       << (64 - WEIGHT_SHIFT),
               "a cell that is spilled in time has room for any running cell");

/* One of the two sides that are not the lead, at the solid's own size. */
INLINE struct rival pick(bool condition, struct rival a, struct rival b, int32_t kappa)
{
    const int32_t bits = kappa >> 1;
    return (struct rival){choose(condition, a.value, b.value) >> bits,
                          choose(condition, a.step, b.step) >> bits,
                          choose(condition, a.bend, b.bend) >> bits};
}

/* The piece that held `back` steps ago. */
INLINE struct piece piece_of(uint32_t w, struct ray_sides sides, int32_t lead_side, int32_t kappa,
                             int32_t back)
{
    const struct rival x = rivals_winner(sides.x, back), y = rivals_winner(sides.y, back),
                       z = rivals_winner(sides.z, back);
    return piece_of_box(w, pick(lead_side == 0, y, x, kappa), pick(lead_side == 2, y, z, kappa));
}

/* An event comes before its row is added to the tally. So a ray closes in the first row that it no
 * longer has, by taking out the piece of the row before. A turn adds the excess of the new piece
 * over that one. */
INLINE void put_event(struct changes *changes, int i, struct strip strip, int32_t t,
                      enum event_kind kind, struct ray_event event)
{
    const int32_t p = t - lead_shift(strip.shape, event.lead, event.ray);
    const struct ray_sides sides = ray_sides(strip.shape, event.ray, p);
    const int32_t side = lead_side(strip.shape, event.lead);
    const uint32_t w = ray_weight(event.ray);
    struct piece piece = piece_of(w, sides, side, strip.kappa, kind == EVENT_CLOSE);
    if (kind == EVENT_TURN)
        piece = piece_add(piece, -1, piece_of(w, sides, side, strip.kappa, 1));
    changes_put(changes, i, event.column, kind == EVENT_TURN ? 0 : w, w, piece);
}

/* Returns how many there were. The last vector is filled up with the event 0, which is measured
 * within range and not applied. */
INLINE int32_t apply_events(struct strip strip, int32_t t, int32_t residue, enum event_kind kind,
                            struct events *events, struct running_cell *cells, struct tally *tally)
{
    const uint32_t *block;
    int32_t count = 0;
    for (int length;
         (length = events_take(events, strip_bucket(t, residue), kind, &block) / 2) > 0;) {
        struct changes changes;
        const int padded = whole_vectors(length);
#pragma omp simd
        for (int i = 0; i < padded; i++) {
            const uint32_t *words = &block[(size_t)i * 2];
            const uint32_t is_event = -(uint32_t)(i < length);
            put_event(&changes, i, strip, t, kind,
                      ray_event_unpack(words[0] & is_event, words[1] & is_event));
        }
        for (int i = 0; i < length; i++)
            changes_apply(&changes, i, kind, cells, MAX_RUNNING_WEIGHT, tally);
        count += length;
    }
    return count;
}

/* A row may reach over either edge of the band. The cells below the band are only stepped on, and
 * those above it are never needed again. */
INLINE void add_row(struct strip strip, int32_t t, int32_t residue, struct running_cell *cells,
                    struct tally *tally)
{
    const struct tally_range range = tally->range;
    const int32_t m =
        (t * t + strip.kappa - 1) / strip.kappa + strip.base + residue; /* of column 0 */
    const int32_t below = smaller(larger(range.first - m + 1, 0) / 2, strip.columns);
    const int32_t end = smaller(larger(range.last - m + 2, 0) / 2, strip.columns);
    for (int32_t column = 0; column < below; column++)
        (void)running_step(&cells[column]);
    if (below < end)
        running_add_row(cells + below, end - below, tally,
                        &tally->cells[tally_place(range, m + 2 * below) / 2],
                        WEIGHT_LIMIT - MAX_RUNNING_WEIGHT, 0);
}

INLINE void run_sweeps(enum shape shape, struct strip strip, struct events *events,
                       struct running_cell *cells, struct tally *tally)
{
    strip.shape = shape;
    for (int32_t sweep = 0; sweep < 4; sweep++) {
        const int32_t residue = sweep % 2;
        int32_t open = 0;
        memset(cells, 0, (size_t)strip.columns * sizeof *cells);
        for (int32_t t = strip.first_t + sweep / 2; t <= strip.last_t; t += 2) {
            open -= apply_events(strip, t, residue, EVENT_CLOSE, events, cells, tally);
            open += apply_events(strip, t, residue, EVENT_OPEN, events, cells, tally);
            (void)apply_events(strip, t, residue, EVENT_TURN, events, cells, tally);
            if (open > 0)
                add_row(strip, t, residue, cells, tally);
        }
    }
}

DEFINE_PATHS(run_cubes, run_sweeps(SHAPE_CUBE, *strip, events, cells, tally),
             const struct strip *strip, struct events *events, struct running_cell *cells,
             struct tally *tally);
DEFINE_PATHS(run_tetrahedra, run_sweeps(SHAPE_TETRAHEDRON, *strip, events, cells, tally),
             const struct strip *strip, struct events *events, struct running_cell *cells,
             struct tally *tally);

void ray_sweep_run(const struct strip *strip, struct events *events, struct running_cell *cells,
                   struct tally *tally)
{
    (strip->shape == SHAPE_CUBE ? run_cubes : run_tetrahedra)[tally->path](strip, events, cells,
                                                                           tally);
    events_rewind(events);
}

/* The least t whose last column is in the band, and the greatest whose first column is. */
struct strip strip_in_band(enum shape shape, int32_t kappa, int32_t base, int32_t columns,
                           struct band band)
{
    const int32_t below = kappa * (band.first - base - 2 * columns),
                  within = kappa * (band.last - base);
    const struct strip strip = {shape,
                                kappa,
                                base,
                                columns,
                                below < 0 ? 1 : (int32_t)integer_sqrt((uint64_t)below) + 1,
                                (int32_t)integer_sqrt((uint64_t)larger(within, 0))};
    assert(columns <= MAX_COLUMNS && strip.last_t <= MAX_T);
    return strip;
}
