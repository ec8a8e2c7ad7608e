#include "catalog/rows/sides.h"

#include <stdlib.h>

#include "catalog/file/migrate.h"
#include "sql.h"

static bool init(struct sides *sides, struct error *error)
{
    *sides = (struct sides){.has = calloc(MAX_SIDE_D + 1, sizeof *sides->has)};
    return sides->has != NULL || FAIL_MEMORY(error);
}

void sides_clear(struct sides *sides)
{
    free(sides->has);
    *sides = (struct sides){0};
}

static void include(struct sides *sides, int64_t d)
{
    sides->has[d] = true;
    sides->last = integer_max(sides->last, d);
}

static bool read_further_sides(struct sides *sides, const struct database *database, int64_t upto,
                               struct error *error)
{
    struct cursor cursor;
    cursor_open(&cursor, database, sql_select_further_sides, PARAMETERS({":upto", upto}), error);
    while (cursor_next(&cursor))
        if (cursor.values[0] >= 1 && cursor.values[0] <= MAX_SIDE_D)
            include(sides, cursor.values[0]);
        else
            cursor.ok = FAIL_DAMAGED(database, error, "its coverage record is impossible");
    return cursor_close(&cursor);
}

/* A covered side whose divisor was not would be listed only in part. */
static bool has_its_divisors(const struct sides *sides, int64_t upto)
{
    for (int64_t divisor = (upto + 1) | 1; divisor <= sides->last / 2; divisor += 2)
        for (int64_t d = 2 * divisor; !sides->has[divisor] && d <= sides->last; d += divisor)
            if (sides->has[d])
                return false;
    return true;
}

bool sides_read(struct sides *sides, const struct database *database,
                const struct coverage *coverage, struct error *error)
{
    if (!init(sides, error))
        return false;
    for (int64_t d = 1; d <= coverage->classes_upto; d++)
        include(sides, d);
    const int64_t upto = coverage->classes_upto;
    if (coverage->version >= FORMAT_WITH_SIDES && !read_further_sides(sides, database, upto, error))
        return false;
    return has_its_divisors(sides, upto) ||
           FAIL_DAMAGED(database, error,
                        "its coverage record has a side without one of its divisors");
}

bool sides_missing(struct sides *missing, const struct database *database,
                   const struct coverage *coverage, struct need need, struct error *error)
{
    const int64_t last = need.kind == NEED_CLASSES || need.kind == NEED_SIDES ? need.last : 0;
    struct sides covered = {0};
    const bool ok = init(missing, error) && sides_read(&covered, database, coverage, error);
    for (int64_t d = 1; ok && d <= last; d++) {
        const bool wanted = d >= need.first || (d % 2 == 1 && last / d * d >= need.first);
        if (wanted && !covered.has[d])
            include(missing, d);
    }
    sides_clear(&covered);
    return ok;
}

int64_t sides_past(const struct sides *sides, int64_t d)
{
    int64_t count = 0;
    while (d < sides->last)
        count += sides->has[++d];
    return count;
}

int sides_odd_divisors(int64_t d, int64_t divisors[MAX_ODD_DIVISORS])
{
    const int32_t odd = (int32_t)(d >> __builtin_ctzll((uint64_t)d));
    int count = 0;
    for (int32_t small = 1; small * small <= odd; small += 2)
        if (odd % small == 0)
            divisors[count++] = small;
    for (int i = count - 1; i >= 0; i--)
        if (divisors[i] * divisors[i] != odd)
            divisors[count++] = odd / divisors[i];
    return count;
}
