#include "catalog/rows/sum_rows.h"

#include <inttypes.h>

#include "sql.h"
#include "support/bounds.h"

/* s2 is stored as two digits in this base. */
#define S2_BASE INT64_C(1000000000000000000)

void sum_row_encode(enum key key, int64_t m, const struct box_sum *sum,
                    int64_t values[SUM_ROW_VALUES])
{
    values[SUM_KEY] = key;
    values[SUM_M] = m;
    values[SUM_S0] = sum->s0;
    values[SUM_S1] = sum->s1;
    values[SUM_S2_HIGH] = (int64_t)(sum->s2 / S2_BASE);
    values[SUM_S2_LOW] = (int64_t)(sum->s2 % S2_BASE);
}

/* Boxes have 0 < Y <= m and 0 <= Z <= m, and only a polygon's can be flat. */
static bool possible(enum key key, int64_t m, const struct box_sum *sum, int128 total)
{
    const struct shape_facts *facts = &shapes[key_shape(key)];
    if (m < 1 || m > key_limit(key))
        return false;
    if (grid_is_slanted(key_grid(key)))
        return sum->s0 == 0 && sum->s1 == 0 && sum->s2 > 0;
    if (sum->s0 <= 0 || sum->s1 <= 0 || sum->s2 < facts->dimension - 2)
        return false;
    const int128 cubic = (int128)(m * m) * sum->s0;
    return total <= (int128)(m * m) * facts->s0_bound && sum->s1 <= (int128)(2 * m) * sum->s0 &&
           sum->s2 <= cubic && (int128)m * sum->s1 <= cubic + sum->s2;
}

void sum_rows_open(struct sum_rows *rows, const struct database *database, enum key key,
                   int64_t first, int64_t last, struct error *error)
{
    *rows = (struct sum_rows){.key = key};
    cursor_open(&rows->cursor, database, sql_select_sums,
                PARAMETERS({":key", key}, {":first", first}, {":last", last}), error);
}

bool sum_rows_next(struct sum_rows *rows)
{
    struct cursor *cursor = &rows->cursor;
    if (!cursor_next(cursor))
        return false;
    const int64_t *values = cursor->values;
    rows->m = values[0];
    rows->sum = (struct box_sum){values[1], values[2], (int128)values[3] * S2_BASE + values[4]};
    rows->total += rows->sum.s0;
    if (values[4] < 0 || values[4] >= S2_BASE ||
        !possible(rows->key, rows->m, &rows->sum, rows->total))
        cursor->ok = FAIL_DAMAGED(cursor->database, cursor->error,
                                  "the box sums of %s at m = %" PRId64 " are out of range",
                                  key_name(rows->key).chars, rows->m);
    return cursor->ok;
}
