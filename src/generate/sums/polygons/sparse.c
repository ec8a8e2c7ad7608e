#include "generate/sums/polygons/sparse.h"

#include "support/stop.h"

struct multiplier {
    int16_t i, j;
    int32_t norm;
    int32_t diameter; /* of its polygon for d = 1, which is sqrt(2 * norm), rounded up */
};

/* A polygon has 5m^2 >= 4d^2 * norm. This is the largest norm that leaves m <= last_m. */
static int64_t most_norm(int64_t d, int64_t last_m)
{
    return 5 * last_m * last_m / (4 * d * d);
}

/* And this is above the largest d. */
static int32_t most_d(int32_t last_m)
{
    return last_m + last_m / 8 + 1;
}

INLINE void put_polygon(struct tally_block *block, int k, struct tally_range range, uint32_t weight,
                        uint32_t wanted, enum lattice lattice, struct columns frame, int32_t i,
                        int32_t j)
{
    tally_put(block, k, range, weight & -(wanted & 1),
              plane_box(lattice, frame_plane(lattice, frame), i, j));
}

INLINE void run_visit(enum lattice lattice, const struct tiles *tiles, const struct visit *visit)
{
    const struct sparse_plan *plan = tiles->plan;
    const struct tile_offsets *offsets = &plan->offsets[visit->aspect];
    const struct tuple corner = plane_aspect(lattice, visit->aspect, visit_corner(visit));
    const uint32_t *weights = tiles->weights[tile_walls(visit_corner(visit))];
    const struct tally_range range = tiles->tally->range;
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
    tally_add(tiles->tally, &block);
}

DEFINE_PATHS(run_squares, run_visit(SQUARE_LATTICE, tiles, visit), const struct tiles *tiles,
             const struct visit *visit);
DEFINE_PATHS(run_triangles, run_visit(TRIANGULAR_LATTICE, tiles, visit), const struct tiles *tiles,
             const struct visit *visit);

/* Queues each aspect of a tile with each multiplier that can bring it into the band.
 *
 * For tuples x and y, m differs by at most diameter * |x - y| (|x| + |y|). Here y is the centre,
 * and x is within TILE_RADIUS of it. That gives the slack. */
INLINE void find_in_tile(enum lattice lattice, struct tiles *tiles, struct tuple corner)
{
    const struct sparse_plan *plan = tiles->plan;
    const struct band band = tiles->band;
    const struct tuple centre = tile_double_centre(corner);
    const int32_t double_root = (int32_t)integer_sqrt((uint64_t)tuple_norm(centre)) + 1;
    const int32_t unit_slack = TILE_RADIUS * (double_root + TILE_RADIUS);
    const int64_t last_norm =
        most_norm(larger(tuple_norm(corner), plan->sieve.first_d), tiles->tally->range.last);
    const struct multiplier *end = plan->multipliers + plan->multiplier_count;

    struct tile_primes primes; /* these and the bits wait until a visit needs them */
    primes.count = 0;
    for (int aspect = 0; aspect < plane_aspects(lattice); aspect++) {
        const struct plane plane =
            frame_plane(lattice, tuple_frame(plane_aspect(lattice, aspect, centre)));
        struct tile_bits wanted;
        bool sieved = false;
        for (const struct multiplier *by = plan->multipliers; by < end && by->norm <= last_norm;
             by++) {
            const int32_t m = extent_m(plane_box(lattice, plane, by->i, by->j)) / 4;
            const int32_t slack = by->diameter * unit_slack + 1;
            if (m < tiles_least_centre(band, slack) || m > band.last + slack)
                continue;
            if (primes.count == 0)
                sieve_factor_tile(&plan->sieve, &tiles->offsets, corner, &primes);
            if (!sieved)
                sieve_aspect(&primes, lattice, tiles->tally->path, &plan->offsets[aspect],
                             plane_aspect(lattice, aspect, corner), &wanted);
            sieved = true;
            struct visit *visit = tiles_queue(tiles, corner, aspect, m);
            visit->i = by->i;
            visit->j = by->j;
            visit->wanted = wanted;
        }
    }
}

/* s varies fastest, since it changes d least, which keeps the sieve's table in cache. */
static void find_visits(struct tiles *tiles, int32_t q, int32_t r)
{
    const struct sparse_plan *plan = tiles->plan;
    const int32_t last_d = plan->sieve.last_d;
    for (int32_t p = q; p * p <= last_d; p += TILE)
        for (struct tuple corner = {p, q, r, 0};
             corner.s <= r && tuple_norm(corner) <= last_d && !stop_requested(); corner.s += TILE) {
            const struct tuple top = {p + TILE - 1, q + TILE - 1, r + TILE - 1,
                                      corner.s + TILE - 1};
            if (tuple_norm(top) < plan->sieve.first_d)
                continue;
            if (plan->lattice == SQUARE_LATTICE)
                find_in_tile(SQUARE_LATTICE, tiles, corner);
            else
                find_in_tile(TRIANGULAR_LATTICE, tiles, corner);
        }
}

static int32_t count_parts(const void *plan, struct band band)
{
    (void)band;
    return tiles_count_parts(((const struct sparse_plan *)plan)->sieve.last_d);
}

static bool work(const void *plan, struct band band, struct parts *parts, struct tally *tally)
{
    const struct sparse_plan *sparse = plan;
    const bool squares = sparse->lattice == SQUARE_LATTICE;
    const struct tiling tiling = {sparse->sieve.last_d,
                                  (squares ? run_squares : run_triangles)[tally->path], find_visits,
                                  plan};
    return tiles_work(&tiling, band, parts, tally);
}

/* A small d has a slack near m itself, so the margin is all the rest of the job. */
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
                plan->multipliers[plan->multiplier_count++] = (struct multiplier){
                    (int16_t)i, (int16_t)j, norm, (int32_t)integer_sqrt(2 * (uint64_t)norm) + 1};
    qsort(plan->multipliers, plan->multiplier_count, sizeof *plan->multipliers, compare_norms);
    return true;
}

bool sparse_init(struct sparse_plan *plan, enum lattice lattice, int32_t first_d, int32_t last_m)
{
    *plan = (struct sparse_plan){.lattice = lattice};
    for (int aspect = 0; aspect < plane_aspects(lattice); aspect++)
        for (int k = 0; k < BLOCK; k++)
            tile_offsets_set(&plan->offsets[aspect], k,
                             plane_aspect(lattice, aspect, tile_offset(k)));
    return sieve_init(&plan->sieve, first_d, most_d(last_m)) &&
           list_multipliers(plan, (int32_t)most_norm(first_d, last_m));
}

void sparse_clear(struct sparse_plan *plan)
{
    sieve_clear(&plan->sieve);
    free(plan->multipliers);
}
