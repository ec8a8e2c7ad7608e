#include "generate/sums/polygons/tiles.h"

#include "support/stop.h"

/* A queue's interval of m is about as wide as the spread of m on one tile, and the queue is long
 * enough to add to each of those cells many times for each time that it is fetched. */
#define QUEUE_WIDTH 16384
#define QUEUE_LENGTH 8192

struct tile_queue {
    size_t length;
    struct visit visits[QUEUE_LENGTH];
};

struct tuple tile_offset(int k)
{
    const int32_t q = k % TILE, r = k / TILE % TILE, s = k / (TILE * TILE) % TILE;
    return (struct tuple){(q + r + s + 1) % 2 + (k < BLOCK / 2 ? 0 : 2), q, r, s};
}

void tile_offsets_set(struct tile_offsets *offsets, int k, struct tuple offset)
{
    offsets->p[k] = offset.p;
    offsets->q[k] = offset.q;
    offsets->r[k] = offset.r;
    offsets->s[k] = offset.s;
}

/* Takes the weights from the least tile that touches each set of walls. */
static void fill_weights(struct tiles *tiles)
{
    for (int32_t n = 0; n < 16; n++) {
        const int32_t s = n % 2 * TILE, r = s + n / 2 % 2 * TILE, q = r + n / 4 % 2 * TILE;
        const struct tuple corner = {q + n / 8 * TILE, q, r, s};
        for (int k = 0; k < BLOCK; k++) {
            const struct tuple t = tile_tuple(&tiles->offsets, corner, k);
            const bool sorted = t.p >= t.q && t.q >= t.r && t.r >= t.s;
            tiles->weights[tile_walls(corner)][k] = sorted ? tuple_weight(t) : 0;
        }
    }
}

static void run_queue(const struct tiles *tiles, struct tile_queue *queue)
{
    for (size_t i = 0; i < queue->length; i++)
        tiles->run(tiles, &queue->visits[i]);
    queue->length = 0;
}

struct visit *tiles_queue(struct tiles *tiles, struct tuple corner, int aspect, int32_t m)
{
    const struct tally_range range = tiles->tally->range;
    struct tile_queue *queue =
        &tiles->queues[larger(smaller(m, range.last) - range.first, 0) / QUEUE_WIDTH];
    if (queue->length == QUEUE_LENGTH)
        run_queue(tiles, queue);
    struct visit *visit = &queue->visits[queue->length++];
    *visit = (struct visit){
        .corner = {(int16_t)corner.p, (int16_t)corner.q, (int16_t)corner.r, (int16_t)corner.s},
        .aspect = (int16_t)aspect};
    return visit;
}

/* A part is the tiles whose corners share q and r. Since p >= q, 2q^2 <= d. */
static int32_t corners_across(int32_t most_d)
{
    return (int32_t)integer_sqrt((uint64_t)most_d / 2) / TILE + 1;
}

int32_t tiles_count_parts(int32_t most_d)
{
    return corners_across(most_d) * corners_across(most_d);
}

bool tiles_work(const struct tiling *tiling, struct band band, struct parts *parts,
                struct tally *tally)
{
    const size_t queue_count = (size_t)(tally->range.last - tally->range.first) / QUEUE_WIDTH + 1;
    struct tiles tiles = {.band = band,
                          .tally = tally,
                          .run = tiling->run,
                          .plan = tiling->plan,
                          .queues = calloc(queue_count, sizeof *tiles.queues)};
    if (tiles.queues == NULL)
        return false;
    for (int k = 0; k < BLOCK; k++)
        tile_offsets_set(&tiles.offsets, k, tile_offset(k));
    fill_weights(&tiles);

    const int32_t across = corners_across(tiling->most_d);
    for (int32_t part; parts_take(parts, &part);) {
        const int32_t q = part / across * TILE, r = part % across * TILE;
        if (r <= q && 2 * q * q + r * r <= tiling->most_d)
            tiling->find(&tiles, q, r);
    }
    for (size_t i = 0; i < queue_count && !stop_requested(); i++)
        run_queue(&tiles, &tiles.queues[i]);
    free(tiles.queues);
    return true;
}
