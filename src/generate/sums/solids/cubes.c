/* Cubes, and the tetrahedra inside them: their inner loop, and the tiles that can reach a band. */
#include "generate/sums/generators.h"
#include "generate/sums/polygons/tiles.h"

/* A tuple has two aspects: its frame, and the transpose. */
enum { FRAME, TRANSPOSE, ASPECTS };

/* A side of the box, from the sizes of one column. */
INLINE int32_t side(enum shape shape, int32_t a, int32_t b, int32_t c)
{
    return a + b + c - (shape == SHAPE_TETRAHEDRON ? smaller(smaller(a, b), c) : 0);
}

INLINE struct extent measure(enum shape shape, int aspect, struct columns frame)
{
    const struct columns m = sorted_sizes(frame);
    if (aspect == FRAME)
        return (struct extent){side(shape, m.x.a, m.x.b, m.x.c), side(shape, m.y.a, m.y.b, m.y.c),
                               side(shape, m.z.a, m.z.b, m.z.c)};
    return (struct extent){side(shape, m.x.a, m.y.a, m.z.a), side(shape, m.x.b, m.y.b, m.z.b),
                           side(shape, m.x.c, m.y.c, m.z.c)};
}

INLINE void run_aspect(enum shape shape, int aspect, const struct tiles *tiles, struct tuple corner)
{
    const struct tally_range range = tiles->tally->range;
    const uint32_t *weights = tiles->weights[tile_walls(corner)];
    struct tally_block block;
#pragma omp simd
    for (int k = 0; k < BLOCK / 2; k++) {
        const int later = k + BLOCK / 2;
        tally_put(&block, k, range, weights[k],
                  measure(shape, aspect, tile_frame(&tiles->offsets, corner, k)));
        tally_put(&block, later, range, weights[later],
                  measure(shape, aspect, tile_later_frame(&tiles->offsets, corner, k)));
    }
    tally_add(tiles->tally, &block);
}

INLINE void run_visit(enum shape shape, const struct tiles *tiles, const struct visit *visit)
{
    if (visit->aspect == FRAME)
        run_aspect(shape, FRAME, tiles, visit_corner(visit));
    else
        run_aspect(shape, TRANSPOSE, tiles, visit_corner(visit));
}

DEFINE_PATHS(run_cubes, run_visit(SHAPE_CUBE, tiles, visit), const struct tiles *tiles,
             const struct visit *visit);
DEFINE_PATHS(run_tetrahedra, run_visit(SHAPE_TETRAHEDRON, tiles, visit), const struct tiles *tiles,
             const struct visit *visit);

struct solid {
    enum shape shape;
    void (*const *run)(const struct tiles *tiles, const struct visit *visit); /* by path */
    int32_t slack;
};

/* The m at the centre of a tile, rounded down. */
INLINE int32_t centre_m(enum shape shape, int aspect, struct tuple corner)
{
    return extent_m(measure(shape, aspect, tuple_frame(tile_double_centre(corner)))) / 4;
}

/* For any x and y, m differs by at most sqrt(3) |x - y| (|x| + |y|). A tuple x with m <= last has
 * |x|^2 = d <= m, and the centre y of its tile is within TILE_RADIUS of it. */
static int32_t slack_upto(int32_t last)
{
    const int32_t root = (int32_t)integer_sqrt((uint64_t)last) + 1;
    return 7 * TILE_RADIUS * (2 * root + TILE_RADIUS) / 4 + 1;
}

/* A centre is sorted, so its m never falls as p grows, and the band's tiles follow one another. The
 * first of them is found by walking from where it was for the s before. */
static void find_visits(struct tiles *tiles, int32_t q, int32_t r)
{
    const struct solid *solid = tiles->plan;
    const enum shape shape = solid->shape;
    const int32_t low = tiles_least_centre(tiles->band, solid->slack);
    const int32_t high = tiles->band.last + solid->slack;

    for (int aspect = 0; aspect < ASPECTS; aspect++)
        for (struct tuple start = {q, q, r, 0}; start.s <= r; start.s += TILE) {
            while (start.p > q && centre_m(shape, aspect, start) >= low)
                start.p -= TILE;
            struct tuple corner = start;
            for (int32_t m; (m = centre_m(shape, aspect, corner)) <= high; corner.p += TILE) {
                if (m < low)
                    start.p = corner.p;
                else
                    tiles_queue(tiles, corner, aspect, m);
            }
        }
}

/* A corner's norm is below the centre's, which is at most the centre's m. */
static int32_t most_d(const struct solid *solid, struct band band)
{
    return band.last + solid->slack;
}

static int32_t count_parts(const void *plan, struct band band)
{
    return tiles_count_parts(most_d(plan, band));
}

static bool work(const void *plan, struct band band, struct parts *parts, struct tally *tally)
{
    const struct solid *solid = plan;
    const struct tiling tiling = {most_d(solid, band), solid->run[tally->path], find_visits, solid};
    return tiles_work(&tiling, band, parts, tally);
}

static bool generate(const struct sum_job *job, struct solid solid, struct error *error)
{
    solid.slack = slack_upto(job->last);
    const struct sum_scheme scheme = {
        .unit = 1,
        .method_count = 1,
        .methods = {{count_parts, work, &solid, .margin = 2 * solid.slack, .share = 1}},
        .dilations = BY_ODD_SQUARES,
        .widest = 1 << 19,
        .exponent = 2,
        .brief = 800000,
    };
    return bands_run(job, &scheme, error);
}

bool generate_cube_sums(const struct sum_job *job, struct error *error)
{
    return generate(job, (struct solid){.shape = SHAPE_CUBE, .run = run_cubes}, error);
}

bool generate_tetrahedron_sums(const struct sum_job *job, struct error *error)
{
    return generate(job, (struct solid){.shape = SHAPE_TETRAHEDRON, .run = run_tetrahedra}, error);
}
