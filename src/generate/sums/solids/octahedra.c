/* Octahedra, which are added up a line at a time. A part is one sweep. */
#include "generate/sums/bands.h"
#include "generate/sums/solids/line_sweep.h"

static int32_t most_pace(struct band band)
{
    return (int32_t)integer_sqrt((uint64_t)band.last);
}

static int32_t count_parts(const void *plan, struct band band)
{
    (void)plan;
    return FORMS * most_pace(band);
}

/* Its first is above its last if no line of the part meets the band. */
static struct line_sweep part_sweep(struct band band, int32_t part)
{
    const int32_t parity = part % FORMS, pace = part / FORMS + 1;
    const int32_t first = larger(band.first, pace * pace),
                  last = smaller(band.last, 4 * pace * pace);
    return (struct line_sweep){(enum form)parity, pace, first + (first + parity) % 2,
                               last - (last + parity) % 2};
}

/* A sweep has at most 3 * pace / 2 + 1 rows, since h goes from pace^2 to 4 * pace^2. */
static bool work(const void *plan, struct band band, struct parts *parts, struct tally *tally)
{
    (void)plan;
    const int32_t last_pace = most_pace(band);
    struct running_cell *cells = aligned_alloc(sizeof *cells, (size_t)last_pace * sizeof *cells);
    struct events events;
    bool ok = events_init(&events, 3 * last_pace / 2 + 1) && cells != NULL;
    for (int32_t part; ok && parts_take(parts, &part);) {
        const struct line_sweep sweep = part_sweep(band, part);
        if (sweep.first > sweep.last)
            continue;
        ok = line_events_find(&sweep, tally->path, &events);
        if (ok)
            line_sweep_run(&sweep, &events, cells, tally);
    }
    events_clear(&events);
    free(cells);
    return ok;
}

bool octahedra_generate(const struct sum_job *job, struct error *error)
{
    /* A line that crosses the edge of a band is cut again in the next, so bands are wide. */
    static const struct sum_scheme scheme = {
        .unit = 2,
        .repeats = 2,
        .method_count = 1,
        .methods = {{.count_parts = count_parts, .work = work, .share = 1}},
        .dilations = BY_ODD_SQUARES,
        .widest = 1250000,
        .exponent = 1.5,
        .brief = 320000, /* small, so that storing, a fifth of the time, overlaps with computing */
    };
    return bands_run(job, &scheme, error);
}
