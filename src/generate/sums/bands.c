#include "generate/sums/bands.h"

#include <inttypes.h>
#include <math.h>

#include "support/clock.h"
#include "support/stop.h"
#include "support/threads.h"

/* A stop loses the band in hand, but each edge between bands costs time. So a job is cut into this
 * many stages of equal work, or fewer if they would be brief. A stage is one band, unless that
 * would be too wide. */
#define STAGES 4

/* A band's sums, and after them those of its margin up to `reach`. */
struct band_table {
    struct band band;
    int32_t reach;
    struct box_sum *sums; /* by m - band.first */
};

struct kernel {
    const struct sum_job *job;
    const struct sum_scheme *scheme;
    struct dilation_sources dilations;
    struct band_table finished; /* the band before the one in hand; empty at first */
    struct box_sum *slice;
    double work_done, work_total; /* in the measure of work_upto() */
};

/* One method at work on one band. */
struct pass {
    enum tally_path path;
    const struct sum_method *method;
    struct band band;
    struct tally_totals totals;
    struct parts parts;
    atomic_int running;            /* the threads that have not ended */
    _Atomic uint64_t broken_bound; /* that of any thread's tally */
};

static double work_upto(const struct sum_scheme *scheme, int32_t m)
{
    return pow(m, scheme->exponent);
}

static double pass_work(const struct kernel *kernel, const struct pass *pass)
{
    return pass->method->share * (work_upto(kernel->scheme, pass->band.last) -
                                  work_upto(kernel->scheme, pass->band.first - 1));
}

/* `pass` is the one under way, or NULL. */
static void report(const struct kernel *kernel, const struct pass *pass)
{
    const double in_hand = pass != NULL ? pass_work(kernel, pass) * parts_share(&pass->parts) : 0;
    if (kernel->job->report != NULL)
        kernel->job->report(kernel->job->context,
                            fmin((kernel->work_done + in_hand) / kernel->work_total, 1));
}

/* The sums at an m of the finished band, in the catalog's measure. */
static struct box_sum full_size(const struct kernel *kernel, int32_t m)
{
    const int32_t unit = kernel->scheme->unit;
    const int64_t copies = shapes[kernel->job->shape].copies;
    if (m % unit != 0)
        return (struct box_sum){0};
    const struct box_sum sum = kernel->finished.sums[m / unit - kernel->finished.band.first];
    const int halvings = kernel->scheme->repeats - 1;
    return (struct box_sum){sum.s0 * copies >> halvings, sum.s1 * copies * unit >> halvings,
                            sum.s2 * copies * unit * unit >> halvings};
}

/* Gives the sink what the job wants of the finished band. */
static bool deliver(const struct kernel *kernel, const struct pass *pass, struct error *error)
{
    const struct sum_job *job = kernel->job;
    const struct band band = kernel->finished.band;
    const int32_t unit = kernel->scheme->unit, end = smaller(band.last * unit, job->last);
    for (int32_t first = larger((band.first - 1) * unit + 1, job->first);
         first <= end && !stop_requested(); first += MAX_SUM_SLICE) {
        const int32_t last = smaller(first + MAX_SUM_SLICE - 1, end);
        for (int32_t m = first; m <= last; m++)
            kernel->slice[m - first] = full_size(kernel, m);
        if (!job->sink(job->context, first, last, kernel->slice, error))
            return false;
        report(kernel, pass);
    }
    return true;
}

static void *work(void *argument)
{
    struct pass *pass = argument;
    struct tally tally;
    if (tally_init(&tally, pass->path, &pass->totals) &&
        pass->method->work(pass->method->plan, pass->band, &pass->parts, &tally))
        tally_flush(&tally);
    else
        atomic_store(&pass->parts.abandoned, true);
    if (tally.broken_bound != 0)
        atomic_store(&pass->broken_bound, tally.broken_bound);
    tally_clear(&tally);
    atomic_fetch_sub(&pass->running, 1);
    return NULL;
}

/* Adds a method's boxes to the table. During the first method, it delivers the finished band. */
static bool run_pass(struct kernel *kernel, const struct sum_method *method,
                     const struct band_table *table, struct error *error)
{
    const struct sum_job *job = kernel->job;
    struct pass pass = {
        .path = job->path, .method = method, .band = table->band, .running = job->threads};
    if (!tally_totals_init(&pass.totals, table->band.first, table->reach, table->sums))
        return FAIL_MEMORY(error);
    parts_init(&pass.parts, method->count_parts(method->plan, table->band));

    struct threads threads;
    const bool ok = threads_start(&threads, job->threads, work, &pass, error) &&
                    (method != kernel->scheme->methods || deliver(kernel, &pass, error));
    if (!ok)
        atomic_store(&pass.parts.abandoned, true);
    while (ok && job->report != NULL && atomic_load(&pass.running) > 0 && clock_pause(INFINITY))
        report(kernel, &pass);
    threads_join(&threads);
    tally_totals_clear(&pass.totals);
    kernel->work_done += pass_work(kernel, &pass);
    if (ok && atomic_load(&pass.broken_bound) != 0)
        return FAIL(error,
                    "a running cell passed the bound of %" PRIu64
                    " on its weight, for m = %d..%d. None of those sums was stored, and the "
                    "catalog is safe. This is a fault in octdb: please report it",
                    atomic_load(&pass.broken_bound), table->band.first * kernel->scheme->unit,
                    table->band.last * kernel->scheme->unit);
    return ok && (!atomic_load(&pass.parts.abandoned) || FAIL_MEMORY(error));
}

/* Empty sums are skipped, so that the unused pages of a wide margin take no memory. */
static void carry_margin(const struct band_table *from, const struct band_table *to)
{
    for (int32_t m = to->band.first; m <= from->reach; m++)
        if (from->sums[m - from->band.first].s0 != 0)
            tally_merge(&to->sums[m - to->band.first], &from->sums[m - from->band.first]);
}

/* Runs the first `methods` methods on a band, which then becomes the finished one. No margin goes
 * past `end`. After stop_request() the sums may be incomplete, but nothing is delivered then. */
static bool run_band(struct kernel *kernel, struct band band, int methods, int32_t end,
                     struct error *error)
{
    const struct sum_method *first = kernel->scheme->methods, *last = first + methods - 1;
    struct band_table table = {band, smaller(band.last + last->margin, end), NULL};
    table.sums = calloc((size_t)(table.reach - band.first) + 1, sizeof *table.sums);
    bool ok = table.sums != NULL || FAIL_MEMORY(error);
    for (const struct sum_method *method = first; ok && method <= last; method++) {
        if (method == last && band.follows)
            carry_margin(&kernel->finished, &table);
        ok = run_pass(kernel, method, &table, error) &&
             (method != first || stop_requested() ||
              dilations_remove(&kernel->dilations, band.first, band.last, table.sums, error));
    }
    free(kernel->finished.sums);
    kernel->finished = table;
    return ok;
}

/* Runs the bands from m = first to last, which are cut into `stages` of equal work. */
static bool run_range(struct kernel *kernel, int32_t first, int32_t last, int stages, int methods,
                      struct error *error)
{
    const struct sum_scheme *scheme = kernel->scheme;
    const int32_t asked = (kernel->job->band_width + scheme->unit - 1) / scheme->unit;
    const int32_t widest = asked > 0 ? asked : scheme->widest;
    const double top = work_upto(scheme, last),
                 each = (top - work_upto(scheme, first - 1)) / stages;
    int32_t done = first - 1;
    for (int later = stages - 1; later >= 0; later--) {
        const int32_t end =
            later == 0 ? last : (int32_t)pow(top - later * each, 1 / scheme->exponent);
        while (done < end && !stop_requested()) {
            const int32_t bands = (end - done + widest - 1) / widest;
            const struct band band = {done + 1, done + (end - done) / bands, done >= first};
            if (!run_band(kernel, band, methods, last, error))
                return false;
            done = band.last;
        }
    }
    return true;
}

/* A job that starts late first needs the small m again, whose dilations reach into its own. */
static bool run(struct kernel *kernel, int32_t first, int32_t last, struct error *error)
{
    const struct sum_scheme *scheme = kernel->scheme;
    const int32_t again = smaller(first - 1, kernel->dilations.last_source);
    const double wanted = work_upto(scheme, last) - work_upto(scheme, first - 1);
    const int stages = (int)fmin(ceil(wanted / work_upto(scheme, scheme->brief)), STAGES);
    kernel->work_total = wanted + scheme->methods[0].share * work_upto(scheme, again);
    return run_range(kernel, 1, again, 1, 1, error) &&
           run_range(kernel, first, last, stages, scheme->method_count, error) &&
           deliver(kernel, NULL, error);
}

bool bands_run(const struct sum_job *job, const struct sum_scheme *scheme, struct error *error)
{
    const int32_t unit = scheme->unit;
    const int32_t first = (job->first + unit - 1) / unit, last = (job->last + unit - 1) / unit;
    struct kernel kernel = {
        .job = job,
        .scheme = scheme,
        .slice = malloc((size_t)smaller(job->last, MAX_SUM_SLICE) * sizeof *kernel.slice),
    };
    const bool prepared =
        dilations_init(&kernel.dilations, scheme->dilations, last) && kernel.slice != NULL;
    const bool ok = prepared ? run(&kernel, first, last, error) : FAIL_MEMORY(error);
    dilations_clear(&kernel.dilations);
    free(kernel.finished.sums);
    free(kernel.slice);
    return ok;
}

bool generate_sums(const struct sum_job *job, struct error *error)
{
    if (job->first > job->last)
        return true;
    if (grid_is_slanted(job->grid))
        return slanted_generate(job, error);
    if (job->shape == SHAPE_OCTAHEDRON)
        return octahedra_generate(job, error);
    return (shape_is_solid(job->shape) ? cubes_generate : polygons_generate)(job, error);
}
