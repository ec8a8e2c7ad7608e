/* A visit measures one polygon for each tuple of a tile, and their m lie close together. Visits
 * wait in queues, one for each short interval of the m at the tile's centre, and a queue is run
 * when it is full. So they can be found in any order, and still their additions stay in cache. */
#include "generate/sums/polygons/sparse.h"

#include "support/stop.h"

struct multiplier {
    int16_t i, j;
    int32_t norm;
    int32_t diameter; /* of its polygon for d = 1, sqrt(2 * norm), in 32nds and rounded up */
};

struct visit {
    int16_t corner[4];
    int16_t aspect;
    int16_t i, j;            /* the multiplier */
    struct tile_bits wanted; /* the planes that count */
};

/* A queue's interval of m is about as wide as the spread of m on one tile, and the queue is long
 * enough to add to each of those cells many times for each time that it is fetched. */
#define QUEUE_WIDTH 16384
#define QUEUE_LENGTH 8192

struct queue {
    size_t length;
    struct visit visits[QUEUE_LENGTH];
};

/* A tile is taken whole if its d is above the job's last m over this. */
#define WHOLE_RATIO 3

/* One thread at work on a band. */
struct worker {
    const struct sparse_plan *plan;
    struct band band;
    struct tally *tally;
    struct queue *queues;
};

/* The most that d^2 times a multiplier's norm can be, for a polygon with this m. */
static int64_t most_size(enum lattice lattice, int64_t m)
{
    return lattice == SQUARE_LATTICE ? 9 * m * m / 8 : m * m;
}

static int32_t most_d(enum lattice lattice, int32_t m)
{
    return (int32_t)integer_sqrt((uint64_t)most_size(lattice, m));
}

INLINE void put_polygon(struct tally_block *block, int k, struct tally_range range, uint32_t weight,
                        uint32_t wanted, enum lattice lattice, struct columns frame, int32_t i,
                        int32_t j)
{
    tally_put(block, k, range, weight & -(wanted & 1),
              plane_box(lattice, frame_plane(lattice, frame), i, j));
}

INLINE void run_visit(enum lattice lattice, const struct worker *worker, const struct visit *visit)
{
    const struct tile_offsets *offsets = &worker->plan->offsets[visit->aspect];
    const struct tuple sorted = {visit->corner[0], visit->corner[1], visit->corner[2],
                                 visit->corner[3]};
    const struct tuple corner = plane_aspect(lattice, visit->aspect, sorted);
    const uint32_t *weights = worker->plan->weights[tile_walls(sorted)];
    const struct tally_range range = worker->tally->range;
    const int32_t i = visit->i, j = visit->j;
    struct tally_block block;
    _Alignas(64) uint32_t wanted[LANES];
    for (int lane = 0; lane < LANES; lane++)
        wanted[lane] = visit->wanted.lanes[lane];

    for (int bit = 0; bit < BLOCK / 2 / LANES; bit++)
#pragma omp simd
        for (int lane = 0; lane < LANES; lane++) {
            const int k = bit * LANES + lane, later = k + BLOCK / 2;
            put_polygon(&block, k, range, weights[k], wanted[lane] >> bit, lattice,
                        tile_frame(offsets, corner, k), i, j);
            put_polygon(&block, later, range, weights[later],
                        wanted[lane] >> (bit + BLOCK / 2 / LANES), lattice,
                        tile_later_frame(offsets, corner, k), i, j);
        }
    tally_add(worker->tally, &block);
}

DEFINE_PATHS(run_squares, run_visit(SQUARE_LATTICE, worker, visit), const struct worker *worker,
             const struct visit *visit);
DEFINE_PATHS(run_triangles, run_visit(TRIANGULAR_LATTICE, worker, visit),
             const struct worker *worker, const struct visit *visit);

static void run_queue(const struct worker *worker, struct queue *queue)
{
    const bool squares = worker->plan->lattice == SQUARE_LATTICE;
    for (size_t i = 0; i < queue->length; i++)
        (squares ? run_squares : run_triangles)[worker->tally->path](worker, &queue->visits[i]);
    queue->length = 0;
}

/* The place for a visit that has this m at its centre. */
static struct visit *queue_visit(const struct worker *worker, int32_t m)
{
    const struct tally_range range = worker->tally->range;
    struct queue *queue =
        &worker->queues[larger(smaller(m, range.last) - range.first, 0) / QUEUE_WIDTH];
    if (queue->length == QUEUE_LENGTH)
        run_queue(worker, queue);
    return &queue->visits[queue->length++];
}

/* How far the bands have come: an m, and the largest norm with which a tile can have that m. */
struct reach {
    int32_t m;
    int64_t norm;
};

INLINE struct reach reach_of(enum lattice lattice, int64_t least_d, int32_t m)
{
    return (struct reach){m, most_size(lattice, m) / (least_d * least_d)};
}

/* Queues the visits of a tile that belong to the band. A visit belongs to the first band to which
 * it can add, and what it adds beyond that goes to the margin. But most tiles have a large d and
 * only one or two multipliers. Finding and sieving those again in each band would cost more than
 * their visits, so the first band that they can reach takes them whole.
 *
 * For tuples x and y, m differs by at most diameter * |x - y| (|x| + |y|). With the centre as y,
 * and x within TILE_RADIUS of it, that is the slack. */
INLINE void find_in_tile(enum lattice lattice, const struct worker *worker, struct tuple corner)
{
    const struct sparse_plan *plan = worker->plan;
    const struct band band = worker->band;
    const int32_t job_last = worker->tally->range.last;
    const int64_t least_d = larger(tuple_norm(corner), plan->sieve.first_d);
    const bool whole = WHOLE_RATIO * least_d > job_last;
    const struct reach done = reach_of(lattice, least_d, band.follows ? band.first - 1 : 0);
    if (whole && (done.norm > 0 || most_size(lattice, band.last) < least_d * least_d))
        return;
    const struct reach due = reach_of(lattice, least_d, whole ? job_last : band.last);
    const struct tuple centre = tile_double_centre(corner);
    const int32_t double_root = (int32_t)integer_sqrt((uint64_t)tuple_norm(centre)) + 1;
    const int32_t unit_slack = TILE_RADIUS * (double_root + TILE_RADIUS);
    const struct multiplier *end = plan->multipliers + plan->multiplier_count;
    /* No m is above diameter * d, so the earlier bands have had these multipliers in every aspect.
     */
    const struct multiplier *first = plan->multipliers;
    while (first < end && first->norm <= done.norm &&
           (int64_t)first->diameter * (tuple_norm(centre) / 4 + 1 - unit_slack) / 32 < done.m)
        first++;

    struct tile_primes primes; /* these and the bits wait until a visit needs them */
    primes.count = 0;
    for (int aspect = 0; aspect < plane_aspects(lattice); aspect++) {
        const struct plane plane =
            frame_plane(lattice, tuple_frame(plane_aspect(lattice, aspect, centre)));
        struct tile_bits wanted;
        bool sieved = false;
        for (const struct multiplier *by = first; by < end && by->norm <= due.norm; by++) {
            const int32_t m = extent_m(plane_box(lattice, plane, by->i, by->j)) / 4;
            const int32_t slack = by->diameter * unit_slack / 32 + 2;
            if (m - slack > due.m || (by->norm <= done.norm && m - slack <= done.m) ||
                (!band.follows && m + slack < band.first))
                continue;
            if (primes.count == 0)
                sieve_factor_tile(&plan->sieve, plan->offsets, corner, &primes);
            if (!sieved)
                sieve_aspect(&primes, lattice, worker->tally->path, &plan->offsets[aspect],
                             plane_aspect(lattice, aspect, corner), &wanted);
            sieved = true;
            *queue_visit(worker, m) = (struct visit){
                {(int16_t)corner.p, (int16_t)corner.q, (int16_t)corner.r, (int16_t)corner.s},
                (int16_t)aspect,
                by->i,
                by->j,
                wanted};
        }
    }
}

/* s varies fastest, since it changes d least, which keeps the sieve's table in cache. */
static void find_visits(const struct worker *worker, int32_t last_d, int32_t q, int32_t r)
{
    const struct sparse_plan *plan = worker->plan;
    for (int32_t p = q; p * p <= last_d; p += TILE)
        for (struct tuple corner = {p, q, r, 0};
             corner.s <= r && tuple_norm(corner) <= last_d && !stop_requested(); corner.s += TILE) {
            const struct tuple top = {p + TILE - 1, q + TILE - 1, r + TILE - 1,
                                      corner.s + TILE - 1};
            if (tuple_norm(top) < plan->sieve.first_d)
                continue;
            if (plan->lattice == SQUARE_LATTICE)
                find_in_tile(SQUARE_LATTICE, worker, corner);
            else
                find_in_tile(TRIANGULAR_LATTICE, worker, corner);
        }
}

/* A part is the tiles whose corners share q and r. Since p >= q, 2q^2 <= d. */
static int32_t corners_across(const struct sparse_plan *plan, struct band band)
{
    return (int32_t)integer_sqrt((uint64_t)most_d(plan->lattice, band.last) / 2) / TILE + 1;
}

static int32_t count_parts(const void *plan, struct band band)
{
    return corners_across(plan, band) * corners_across(plan, band);
}

static bool work(const void *plan, struct band band, struct parts *parts, struct tally *tally)
{
    const size_t queue_count = (size_t)(tally->range.last - tally->range.first) / QUEUE_WIDTH + 1;
    const struct worker worker = {plan, band, tally, calloc(queue_count, sizeof *worker.queues)};
    if (worker.queues == NULL)
        return false;
    const int32_t across = corners_across(plan, band),
                  last_d = most_d(worker.plan->lattice, band.last);
    for (int32_t part; parts_take(parts, &part);) {
        const int32_t q = part / across * TILE, r = part % across * TILE;
        if (r <= q && 2 * q * q + r * r <= last_d)
            find_visits(&worker, last_d, q, r);
    }
    for (size_t i = 0; i < queue_count && !stop_requested(); i++)
        run_queue(&worker, &worker.queues[i]);
    free(worker.queues);
    return true;
}

/* A tile that is taken whole can add to any later m, so the margin is all the rest of the job. */
struct sum_method sparse_method(const struct sparse_plan *plan, double share)
{
    return (struct sum_method){count_parts, work, plan, .margin = MAX_POLYGON_N, .share = share};
}

static int compare_norms(const void *a, const void *b)
{
    const struct multiplier *first = a, *second = b;
    return integer_compare(first->norm, second->norm);
}

static bool list_multipliers(struct sparse_plan *plan, int32_t last_norm)
{
    const int32_t most = (int32_t)integer_sqrt((uint64_t)last_norm);
    plan->multipliers = malloc(((size_t)most * (size_t)most + 1) * sizeof *plan->multipliers);
    if (plan->multipliers == NULL)
        return false;
    for (int32_t i = 1; i <= most; i++)
        for (int32_t j = 0, norm;
             (norm = i * i + (int32_t)plan->lattice * i * j + j * j) <= last_norm; j++)
            if (integer_gcd(i, j) == 1)
                plan->multipliers[plan->multiplier_count++] =
                    (struct multiplier){(int16_t)i, (int16_t)j, norm,
                                        (int32_t)integer_sqrt((uint64_t)norm * 2 * 32 * 32) + 1};
    qsort(plan->multipliers, plan->multiplier_count, sizeof *plan->multipliers, compare_norms);
    return true;
}

/* Takes the weights from the least tile that touches each set of walls. */
static void fill_weights(struct sparse_plan *plan)
{
    for (int32_t n = 0; n < 16; n++) {
        const int32_t s = n % 2 * TILE, r = s + n / 2 % 2 * TILE, q = r + n / 4 % 2 * TILE;
        const struct tuple corner = {q + n / 8 * TILE, q, r, s};
        for (int k = 0; k < BLOCK; k++) {
            const struct tuple t = tile_tuple(plan->offsets, corner, k);
            const bool sorted = t.p >= t.q && t.q >= t.r && t.r >= t.s;
            plan->weights[tile_walls(corner)][k] = sorted ? tuple_weight(t) : 0;
        }
    }
}

bool sparse_init(struct sparse_plan *plan, enum lattice lattice, int32_t first_d, int32_t last_m)
{
    *plan = (struct sparse_plan){.lattice = lattice};
    for (int aspect = 0; aspect < plane_aspects(lattice); aspect++)
        for (int k = 0; k < BLOCK; k++) {
            const struct tuple offset = plane_aspect(lattice, aspect, tile_offset(k));
            struct tile_offsets *offsets = &plan->offsets[aspect];
            offsets->p[k] = offset.p;
            offsets->q[k] = offset.q;
            offsets->r[k] = offset.r;
            offsets->s[k] = offset.s;
        }
    fill_weights(plan);
    return sieve_init(&plan->sieve, lattice, first_d, most_d(lattice, last_m)) &&
           list_multipliers(plan, (int32_t)(most_size(lattice, last_m) / first_d / first_d));
}

void sparse_clear(struct sparse_plan *plan)
{
    sieve_clear(&plan->sieve);
    free(plan->multipliers);
}
