#include "generate/sums/dilations.h"

#include "generate/sums/tuple.h"

/* The factors in ascending order, for k = 1, 2, ... */
static int32_t factor(enum dilation_kind kind, int32_t k)
{
    return kind == BY_ODD_SQUARES ? (2 * k + 1) * (2 * k + 1) : k + 1;
}

bool dilations_init(struct dilation_sources *dilations, enum dilation_kind kind, int32_t last)
{
    const int32_t last_source = last / factor(kind, 1);
    *dilations = (struct dilation_sources){
        kind, last_source, calloc((size_t)last_source + 1, sizeof *dilations->irreducible)};
    return dilations->irreducible != NULL;
}

void dilations_clear(struct dilation_sources *dilations)
{
    free(dilations->irreducible);
}

/* In stretches with high < 2 * low, so that each needs only the sums below it. */
bool dilations_remove(struct dilation_sources *dilations, int32_t first, int32_t last,
                      struct box_sum *sums, struct error *error)
{
    for (int32_t low = first; low <= last; low *= 2) {
        const int32_t high = smaller(2 * low - 1, last);
        for (int32_t k = 1, t; (t = factor(dilations->kind, k)) <= high; k++)
            for (int32_t m = (low + t - 1) / t; m * t <= high; m++)
                if (!box_sum_add_dilated(&sums[m * t - first], &dilations->irreducible[m], t, -1))
                    return FAIL(error, "the box sums overflow at m = %d", m * t);
        for (int32_t m = low; m <= smaller(high, dilations->last_source); m++)
            dilations->irreducible[m] = sums[m - first];
    }
    return true;
}
