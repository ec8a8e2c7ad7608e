#include "generate/sums/tally.h"

#include <assert.h>

_Static_assert(_Alignof(tally_cell) <= _Alignof(int128), "calloc() aligns a cell");

bool tally_path_available(enum tally_path path)
{
#ifdef __x86_64__
    if (path == TALLY_AVX2)
        return __builtin_cpu_supports("avx2");
    if (path == TALLY_AVX512)
        return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
               __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw");
#endif
    return path == TALLY_PORTABLE;
}

enum tally_path tally_best_path(void)
{
    if (tally_path_available(TALLY_AVX512))
        return TALLY_AVX512;
    return tally_path_available(TALLY_AVX2) ? TALLY_AVX2 : TALLY_PORTABLE;
}

bool tally_totals_init(struct tally_totals *totals, int32_t first, int32_t last,
                       struct box_sum *sums)
{
    assert(1 <= first && first <= last && last <= MAX_COUNT_N);
    totals->range = (struct tally_range){first, last, (uint32_t)(last - first) / 2 + 1};
    totals->sums = sums;
    return pthread_mutex_init(&totals->lock, NULL) == 0;
}

void tally_totals_clear(struct tally_totals *totals)
{
    pthread_mutex_destroy(&totals->lock);
}

void tally_totals_add(struct tally_totals *totals, int32_t first, int32_t last,
                      const struct box_sum *sums)
{
    pthread_mutex_lock(&totals->lock);
    for (int32_t m = first; m <= last; m++)
        tally_merge(&totals->sums[m - totals->range.first], &sums[m - first]);
    pthread_mutex_unlock(&totals->lock);
}

bool tally_init(struct tally *tally, enum tally_path path, struct tally_totals *totals)
{
    tally->path = path;
    tally->range = totals->range;
    tally->cells = calloc(2 * (size_t)totals->range.half + BLOCK, sizeof *tally->cells);
    tally->totals = totals;
    tally->broken_bound = 0;
    tally->spill_count = 0;
    return tally->cells != NULL;
}

void tally_clear(struct tally *tally)
{
    free(tally->cells);
}

static void hand_over_spills(struct tally *tally)
{
    const uint32_t half = tally->range.half;
    pthread_mutex_lock(&tally->totals->lock);
    for (int i = 0; i < tally->spill_count; i++) {
        const uint32_t index = tally->spills[i].index;
        const tally_cell cell = tally->spills[i].cell;
        tally_merge(&tally->totals->sums[index < half ? 2 * index : 2 * (index - half) + 1],
                    &(struct box_sum){(int64_t)(cell[0] >> WEIGHT_SHIFT),
                                      (int64_t)(cell[0] % (UINT64_C(1) << WEIGHT_SHIFT)), cell[1]});
    }
    pthread_mutex_unlock(&tally->totals->lock);
    tally->spill_count = 0;
}

void tally_spill(struct tally *tally, uint32_t index)
{
    tally->spills[tally->spill_count++] = (struct tally_spill){tally->cells[index], index};
    tally->cells[index] = (tally_cell){0};
    if (tally->spill_count == MAX_SPILLS)
        hand_over_spills(tally);
}

void tally_spill_block(struct tally *tally, const struct tally_block *block)
{
    for (int i = 0; i < BLOCK; i++)
        if (tally_cell_is_full(tally->cells[block->places[i] / 2]))
            tally_spill(tally, block->places[i] / 2);
}

void tally_flush(struct tally *tally)
{
    for (uint32_t index = 0; index < 2 * tally->range.half; index++)
        if (tally->cells[index][0] != 0)
            tally_spill(tally, index);
    hand_over_spills(tally);
}
