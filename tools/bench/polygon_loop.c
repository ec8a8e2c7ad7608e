/* The baseline for the polygons: a plain loop over every plane, once up to symmetry, and over its
 * polygons one by one, each thread with a table of its own. It stores nothing, and prints the count
 * of the grid N.
 *
 * Usage: polygon_loop triangle|square N THREADS */
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>

#include "generate/sums/polygons/planes.h"
#include "support/threads.h"

struct loop {
    enum lattice lattice;
    int32_t n;
    atomic_int next_pair, next_thread;
    int128 counts[MAX_THREADS]; /* twice the squares, or just the triangles */
};

/* Its multipliers include those with a gcd above 1, so no dilations are left to add. */
static void add_plane(const struct loop *loop, struct box_sum *table, struct plane plane, int64_t d,
                      int64_t weight)
{
    const int64_t trace = loop->lattice, most = (5 - trace) * loop->n * loop->n / (4 * d * d);
    for (int64_t i = 1; i * i <= most; i++)
        for (int64_t j = 0; i * i + trace * i * j + j * j <= most; j++) {
            const struct extent sides = plane_box(loop->lattice, plane, (int32_t)i, (int32_t)j);
            const struct box box = box_from_sides((struct point){{sides.x, sides.y, sides.z}});
            if (box.x <= loop->n)
                box_sum_add(&table[box.x], box, weight);
        }
}

static void add_tuple(const struct loop *loop, struct box_sum *table, struct tuple t)
{
    const enum lattice lattice = loop->lattice;
    struct columns frames[MAX_ASPECTS];
    struct point normals[MAX_ASPECTS];
    int64_t weights[MAX_ASPECTS] = {0};
    for (int aspect = 0; aspect < plane_aspects(lattice); aspect++) {
        const struct columns frame = frames[aspect] = tuple_frame(plane_aspect(lattice, aspect, t));
        normals[aspect] = point_sizes(
            (struct point){{column_normal(lattice, frame.x), column_normal(lattice, frame.y),
                            column_normal(lattice, frame.z)}});
        int same = 0;
        while (point_compare(normals[same], normals[aspect]) != 0)
            same++;
        weights[same] += tuple_weight(t);
    }
    for (int aspect = 0; aspect < plane_aspects(lattice); aspect++)
        if (weights[aspect] != 0 && point_content(normals[aspect]) == 1)
            add_plane(loop, table, frame_plane(lattice, frames[aspect]), tuple_norm(t),
                      weights[aspect]);
}

static void *work(void *argument)
{
    struct loop *loop = argument;
    const int32_t n = loop->n, most = loop->lattice == SQUARE_LATTICE ? n + n / 8 : n;
    const int32_t across = (int32_t)integer_sqrt((uint64_t)most) + 1;
    struct box_sum *table = calloc((size_t)n + 1, sizeof *table);
    if (table == NULL)
        abort();
    for (int32_t pair; (pair = atomic_fetch_add(&loop->next_pair, 1)) < across * across;) {
        const int32_t p = pair / across, q = pair % across;
        for (int32_t r = 0; r <= q && q <= p; r++)
            for (struct tuple t = {p, q, r, (p + q + r + 1) % 2}; t.s <= r && tuple_norm(t) <= most;
                 t.s += 2)
                add_tuple(loop, table, t);
    }
    int128 *count = &loop->counts[atomic_fetch_add(&loop->next_thread, 1)];
    const int128 x = n + 1;
    for (int32_t m = 1; m <= n; m++)
        *count += (x - m) * (x * x * table[m].s0 - x * table[m].s1 + table[m].s2);
    free(table);
    return NULL;
}

int main(int argc, char **argv)
{
    if (argc != 4)
        return 2;
    const bool squares = strcmp(argv[1], "square") == 0;
    struct loop loop = {.lattice = squares ? SQUARE_LATTICE : TRIANGULAR_LATTICE,
                        .n = (int32_t)strtol(argv[2], NULL, 10)};
    struct threads threads;
    struct error error;
    const bool ok = threads_start(&threads, (int)strtol(argv[3], NULL, 10), work, &loop, &error);
    threads_join(&threads);
    int128 count = 0;
    for (int i = 0; i < MAX_THREADS; i++)
        count += loop.counts[i];
    return ok && puts(wide_text(squares ? count / 2 : count).chars) >= 0 ? 0 : 1;
}
