/* Cubes, and the tetrahedra inside them, which are added up a ray at a time. A part is one strip.
 * It takes about N^1.5 steps to reach m = N. */
#include "generate/sums/solids/ray_sweep.h"

#define NORM_FACTORS 3 /* kappa is 1, 2 or 4 */

/* How the values of delta / kappa that a band needs are cut into strips. */
struct strips {
    int32_t least, columns, count;
};

/* delta / (kappa * m) lies from -1/2 to 1/8 for a cube, and from -1/4 to 1/4 for a tetrahedron.
 * Finding a strip's rays takes about m steps, however few they are, so its width grows like
 * sqrt(m). */
static struct strips strips_of(enum shape shape, struct band band)
{
    const int32_t least = -band.last / (shape == SHAPE_CUBE ? 2 : 4) - 1;
    const int32_t most = band.last / (shape == SHAPE_CUBE ? 8 : 4);
    const int32_t columns = smaller((int32_t)integer_sqrt((uint64_t)band.last), MAX_COLUMNS);
    return (struct strips){least, columns, (most - least) / (2 * columns) + 1};
}

static int32_t count_parts(const void *plan, struct band band)
{
    return NORM_FACTORS * strips_of(*(const enum shape *)plan, band).count;
}

static bool work(const void *plan, struct band band, struct parts *parts, struct tally *tally)
{
    const enum shape shape = *(const enum shape *)plan;
    const struct strips strips = strips_of(shape, band);
    struct running_cell *cells =
        aligned_alloc(sizeof *cells, (size_t)strips.columns * sizeof *cells);
    struct events events;
    bool ok = events_init(&events, STRIP_BUCKETS) && cells != NULL;
    for (int32_t part; ok && parts_take(parts, &part);) {
        const int32_t base = strips.least + 2 * strips.columns * (part % strips.count);
        const struct strip strip =
            strip_in_band(shape, 1 << part / strips.count, base, strips.columns, band);
        ok = ray_events_find(&strip, tally->path, &events);
        if (ok)
            ray_sweep_run(&strip, &events, cells, tally);
    }
    events_clear(&events);
    free(cells);
    return ok;
}

bool cubes_generate(const struct sum_job *job, struct error *error)
{
    /* Every ray that has begun must be opened again in the next band. So a job is one stage, and
     * has only as many bands as memory asks for. */
    const struct sum_scheme scheme = {
        .unit = 1,
        .repeats = 1,
        .method_count = 1,
        .methods = {{.count_parts = count_parts, .work = work, .plan = &job->shape, .share = 1}},
        .dilations = BY_ODD_SQUARES,
        .widest = 3400000,
        .exponent = 1.5,
        .brief = MAX_COUNT_N,
    };
    return bands_run(job, &scheme, error);
}
