#include "generate/sums/solids/line_sweep.h"

#define MAX_CUTS 6                /* the takeovers on a line */
#define NO_CUT INT32_MAX          /* a row above all others */
#define MAX_EVENTS (MAX_CUTS + 2) /* of a line */

/* A block of lines, by their rows in the sweep. */
struct line_rows {
    _Alignas(64) int32_t first[BLOCK]; /* the first that is in the sweep */
    int32_t top[BLOCK];                /* the last that is in the sweep */
    int32_t last[BLOCK];               /* where the line ends, which may be above that */
    int32_t cuts[MAX_CUTS][BLOCK];     /* the takeovers after `first`, ascending, and then NO_CUT */
};

/* Lines with one s, whose keys rise in steps of 2. */
struct bundle {
    int32_t s, first_key, last_key;
};

INLINE void order_cuts(int32_t *low, int32_t *high)
{
    const int32_t least = smaller(*low, *high);
    *high = larger(*low, *high);
    *low = least;
}

/* A sorting network. */
INLINE void sort_cuts(int32_t cuts[MAX_CUTS])
{
    order_cuts(&cuts[1], &cuts[2]);
    order_cuts(&cuts[0], &cuts[2]);
    order_cuts(&cuts[0], &cuts[1]);
    order_cuts(&cuts[4], &cuts[5]);
    order_cuts(&cuts[3], &cuts[5]);
    order_cuts(&cuts[3], &cuts[4]);
    order_cuts(&cuts[0], &cuts[3]);
    order_cuts(&cuts[1], &cuts[4]);
    order_cuts(&cuts[2], &cuts[5]);
    order_cuts(&cuts[2], &cuts[4]);
    order_cuts(&cuts[1], &cuts[3]);
    order_cuts(&cuts[2], &cuts[3]);
}

INLINE int32_t cut_after(int32_t row, int32_t steps)
{
    return steps > 0 ? row + steps : NO_CUT;
}

/* `end` is the place of the sweep's last cell. */
INLINE void put_line(struct line_rows *rows, int i, struct line_sweep sweep, struct sweep_place end,
                     struct line line)
{
    const struct sweep_place place = sweep_place(sweep, line);
    const int32_t first = larger(place.row + line_first_r(line), 0), last = place.row + line.q;
    const struct line_sides sides = line_sides(sweep.form, line, first - place.row);
    const struct takeovers y = rivals_takeovers(sides.y), z = rivals_takeovers(sides.z);
    const struct takeovers ty = rivals_takeovers(sides.transposed_y);
    const struct takeovers tz = rivals_takeovers(sides.transposed_z);

    /* Of y and z only one has a middle entry, and so for the transpose. */
    int32_t cuts[MAX_CUTS] = {cut_after(first, y.fast),
                              cut_after(first, z.fast),
                              cut_after(first, y.middle + z.middle),
                              cut_after(first, ty.fast),
                              cut_after(first, tz.fast),
                              cut_after(first, ty.middle + tz.middle)};
    sort_cuts(cuts);
#pragma GCC unroll 6
    for (int k = 0; k < MAX_CUTS; k++)
        rows->cuts[k][i] = cuts[k];
    rows->first[i] = first;
    rows->top[i] = smaller(last, end.row - (place.column > end.column));
    rows->last[i] = last;
}

INLINE void push_line(struct events *events, const struct line_rows *rows, int i, uint32_t event)
{
    const int32_t top = rows->top[i];
    int32_t row = rows->first[i];
    if (row > top)
        return; /* it steps over a band that is narrower than a row */
    *events_append(events, row, EVENT_OPEN, 1) = event;
    for (int k = 0; k < MAX_CUTS && rows->cuts[k][i] <= top; k++)
        if (rows->cuts[k][i] > row) {
            row = rows->cuts[k][i];
            *events_append(events, row, EVENT_TURN, 1) = event;
        }
    if (rows->last[i] == top) /* or else the sweep ends before the line does */
        *events_append(events, top, EVENT_CLOSE, 1) = event;
}

/* For up to BLOCK lines. */
INLINE void push_lines(enum form form, struct line_sweep sweep, struct bundle bundle,
                       struct events *events)
{
    sweep.form = form;
    const int32_t cells = (sweep.last - sweep.first) / 2;
    const struct sweep_place end = {cells / sweep.pace, cells % sweep.pace};
    const int length = (bundle.last_key - bundle.first_key) / 2 + 1;
    const int padded = whole_vectors(length);
    struct line_rows rows;
#pragma omp simd
    for (int i = 0; i < padded; i++)
        put_line(&rows, i, sweep, end,
                 line_of(form, sweep.pace, bundle.s,
                         smaller(bundle.first_key + 2 * i, bundle.last_key)));
    struct events local = *events;
    for (int i = 0; i < length; i++)
        push_line(&local, &rows, i,
                  (uint32_t)(bundle.s << EVENT_S_SHIFT | (bundle.first_key + 2 * i)));
    *events = local;
}

DEFINE_PATHS(push_even, push_lines(FORM_EVEN, *sweep, bundle, events),
             const struct line_sweep *sweep, struct bundle bundle, struct events *events);
DEFINE_PATHS(push_odd, push_lines(FORM_ODD, *sweep, bundle, events), const struct line_sweep *sweep,
             struct bundle bundle, struct events *events);

/* The largest x >= 0 with x^2 <= n, or with factor * x <= n; or -1 if there is none. */
static int32_t most_root(int32_t n)
{
    return n < 0 ? -1 : (int32_t)integer_sqrt((uint64_t)n);
}

static int32_t most_multiple(int32_t factor, int32_t n)
{
    return n < 0 ? -1 : factor == 0 ? INT16_MAX : n / factor;
}

/* The lines that begin at or below the sweep's last h, and end at or above its first. */
static struct bundle find_bundle(const struct line_sweep *sweep, int32_t s)
{
    const int32_t pace = sweep->pace;
    int32_t low, high, parity;
    if (sweep->form == FORM_ODD) {
        /* h runs from pace^2 + 2 * pace * s + q^2 - s^2 to (pace + q)^2 - s^2. */
        low = larger(s, most_root(sweep->first + s * s - 1) + 1 - pace);
        high = smaller(pace - s - 1, most_root(sweep->last - pace * (pace + 2 * s) + s * s));
        parity = (pace + s + 1) % 2;
    } else {
        /* h / 2 runs from the larger of uq + pace * s and pace * q - us to uq + pace * q. */
        const int32_t q = pace - s, first = sweep->first / 2, last = sweep->last / 2;
        low =
            larger(most_multiple(q, first - pace * q - 1), most_multiple(s, pace * q - last - 1)) +
            1;
        high = smaller(pace - 1, most_multiple(q, last - pace * s));
        parity = (pace + 1) % 2;
    }
    return (struct bundle){s, low + (low + parity) % 2, high - (high + parity + 2) % 2};
}

bool line_events_find(const struct line_sweep *sweep, enum tally_path path, struct events *events)
{
    for (int32_t s = 0; 2 * s <= sweep->pace; s++) {
        const struct bundle all = find_bundle(sweep, s);
        for (int32_t key = all.first_key; key <= all.last_key; key += 2 * BLOCK) {
            if (!events_reserve(events, BLOCK * MAX_EVENTS))
                return false;
            const struct bundle some = {s, key, smaller(key + 2 * (BLOCK - 1), all.last_key)};
            (sweep->form == FORM_ODD ? push_odd : push_even)[path](sweep, some, events);
        }
    }
    return true;
}
