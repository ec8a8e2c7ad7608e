/* The counts in a tetrahedral or octahedral grid. Each sorted tuple gives one or two frames, and
 * each frame its seeds. A thread adds their multiples to a histogram of its own, line by line,
 * until they outgrow the grid: see "The stored counts" in docs/grids.md. */
#include <math.h>
#include <stdlib.h>

#include "generate/sums/parts.h"
#include "generate/sums/sums.h"
#include "generate/sums/tuple.h"
#include "geometry/family.h"
#include "geometry/histogram.h"
#include "support/clock.h"
#include "support/stop.h"
#include "support/threads.h"

/* A part has at most about this many figures, which take a tenth of a second. */
#define PART_FIGURES (1 << 21)

/* The tuples that start with p and q, and of their multipliers (i, j) those with j = first_j,
 * first_j + stride, and so on. */
struct part {
    int32_t p, q;
    int32_t first_j, stride;
};

struct run {
    enum shape shape;
    struct grid grid;
    int64_t last_d; /* no larger frame has a figure that fits */
    struct part *list;
    struct parts parts;
    pthread_mutex_t mutex; /* of the total */
    int128 *total;         /* the histograms of the threads that have ended */
    atomic_int running;
};

/* Returns the number of parts, and writes them to the list unless that is NULL. A small frame has a
 * great many polygons, about one for each norm, and so is cut into several parts. */
static int32_t list_parts(const struct run *run, struct part *list)
{
    const int64_t last_p =
        integer_max(integer_sqrt((uint64_t)run->last_d), 1); /* so that there is a part */
    int32_t count = 0;
    for (int32_t p = 1; p <= last_p; p++)
        for (int32_t q = 0; q <= p; q++) {
            const int64_t ratio = shape_is_solid(run->shape) ? 0 : run->last_d / (p * p + q * q);
            const int64_t frames = (int64_t)(q + 1) * (q + 1), norms = ratio * ratio;
            const int32_t stride = (int32_t)(frames * norms / PART_FIGURES) + 1;
            for (int32_t j = 0; list != NULL && j < stride; j++)
                list[count + j] = (struct part){p, q, j, stride};
            count += stride;
        }
    return count;
}

static bool add_multiple(int128 *histogram, const struct run *run, const struct seed *seed,
                         int64_t i, int64_t j)
{
    struct specimen specimen;
    specimen.shape = run->shape;
    family_multiply(seed, i, j, &specimen);
    return histogram_add(histogram, &run->grid, &specimen);
}

/* Each figure of a line lies around the one before it, and so does the first of each line. */
static void add_seed(int128 *histogram, const struct run *run, const struct part *part,
                     const struct seed *seed)
{
    for (int64_t j = part->first_j;; j += part->stride) {
        const int64_t first = integer_max(j, 1);
        int64_t i = first;
        while (add_multiple(histogram, run, seed, i, j))
            i++;
        if (i == first || shape_is_solid(run->shape))
            return;
        if (seed->chiral && j > 0)
            for (i = j + 1; add_multiple(histogram, run, seed, j, i);)
                i++;
    }
}

static void add_tuple(int128 *histogram, const struct run *run, const struct part *part,
                      struct tuple tuple)
{
    const struct columns m = tuple_frame(tuple);
    const struct frame frames[] = {
        {{{{m.x.a, m.y.a, m.z.a}}, {{m.x.b, m.y.b, m.z.b}}, {{m.x.c, m.y.c, m.z.c}}}},
        {{{{m.x.a, m.x.b, m.x.c}}, {{m.y.a, m.y.b, m.y.c}}, {{m.z.a, m.z.b, m.z.c}}}},
    };
    /* The transpose is another class if the tuple has no ties and no 0, and so the most weight. */
    const int32_t weight = (int32_t)tuple_weight(tuple), classes = weight == MAX_WEIGHT ? 2 : 1;
    for (int k = 0; k < classes; k++) {
        struct seed seeds[FACE_PAIRS];
        const int count = family_seeds(run->shape, &frames[k], weight / classes, seeds);
        for (int i = 0; i < count; i++)
            add_seed(histogram, run, part, &seeds[i]);
    }
}

static void add_part(int128 *histogram, const struct run *run, const struct part *part)
{
    const int32_t p = part->p, q = part->q;
    for (int32_t r = 0; r <= q; r++) {
        const int64_t divisor = point_content((struct point){{p, q, r}});
        const int32_t least_s = (p + q + r + 1) % 2; /* which makes the norm odd */
        for (struct tuple t = {p, q, r, least_s}; t.s <= r && tuple_norm(t) <= run->last_d;
             t.s += 2)
            if (divisor == 1 || integer_gcd(divisor, t.s) == 1)
                add_tuple(histogram, run, part, t);
    }
}

static void *work(void *argument)
{
    struct run *run = argument;
    int128 *histogram = histogram_new(&run->grid);
    if (histogram == NULL)
        atomic_store(&run->parts.abandoned, true);
    for (int32_t part; parts_take(&run->parts, &part);)
        add_part(histogram, run, &run->list[part]);

    pthread_mutex_lock(&run->mutex);
    for (int64_t n = 0; histogram != NULL && n <= run->grid.n; n++)
        run->total[n] += histogram[n];
    pthread_mutex_unlock(&run->mutex);
    free(histogram);
    atomic_fetch_sub(&run->running, 1);
    return NULL;
}

static bool run_threads(struct run *run, const struct sum_job *job, struct error *error)
{
    struct threads threads;
    const bool started = threads_start(&threads, job->threads, work, run, error);
    if (!started)
        atomic_store(&run->parts.abandoned, true);
    while (started && job->report != NULL && atomic_load(&run->running) > 0 &&
           clock_pause(INFINITY))
        job->report(job->context, parts_share(&run->parts));
    threads_join(&threads);
    if (started && atomic_load(&run->parts.abandoned))
        return FAIL_MEMORY(error);
    return started;
}

static bool deliver(struct run *run, const struct sum_job *job, struct error *error)
{
    _Static_assert(MAX_SLANTED_N <= MAX_SUM_SLICE, "the counts make one slice");
    struct box_sum *sums = calloc((size_t)job->last + 1, sizeof *sums);
    if (sums == NULL)
        return FAIL_MEMORY(error);
    histogram_to_counts(run->total, &run->grid);
    for (int32_t n = job->first; n <= job->last; n++)
        sums[n].s2 = run->total[n];
    const bool ok = job->sink(job->context, job->first, job->last, &sums[job->first], error);
    free(sums);
    return ok;
}

bool slanted_generate(const struct sum_job *job, struct error *error)
{
    const struct grid grid = {.kind = job->grid, .n = job->last};
    struct run run = {.shape = job->shape,
                      .grid = grid,
                      .last_d = shape_last_d(job->shape, grid_last_side2(&grid, job->shape)),
                      .mutex = PTHREAD_MUTEX_INITIALIZER,
                      .running = job->threads};
    parts_init(&run.parts, list_parts(&run, NULL));
    run.list = malloc((size_t)run.parts.count * sizeof *run.list);
    run.total = histogram_new(&run.grid);
    bool ok = (run.list != NULL && run.total != NULL) || FAIL_MEMORY(error);
    if (ok) {
        list_parts(&run, run.list);
        ok = run_threads(&run, job, error);
    }
    if (ok && !stop_requested())
        ok = deliver(&run, job, error);
    free(run.list);
    free(run.total);
    return ok;
}
