/* grid_count and grid_counts: what `octdb count` prints for one n, and for a range. */
#include "functions/functions.h"
#include "query/count.h"

void counts_one(sqlite3_context *context, int count, sqlite3_value **values)
{
    if (values_have_null(count, values))
        return;
    enum shape shape = SHAPE_OCTAHEDRON;
    int64_t n;
    int128 result;
    struct error error;
    struct catalog catalog = {0};
    const struct large_numbers large = values_large; /* the inner query's numbers reach no user */
    const bool ok =
        (count < 2 || values_read_shape(values[1], &shape, &error)) &&
        values_read_up_to(values[0], "grid_count's n", shapes[shape].max_n, &n, &error) &&
        catalog_find(&catalog, sqlite3_context_db_handle(context), &error) &&
        values_require(&catalog, need_counts(SHAPE_BIT(shape), n), &error) &&
        count_one(&catalog.database, &catalog.coverage, shape, n, &result, &error);
    values_large = large;
    catalog_close(&catalog);
    if (ok)
        values_give(context, result);
    else
        values_fail(context, error.message);
}

struct counts {
    struct count_series series;
    int128 count;
    int64_t n;
};

static bool begin(struct table_call *call)
{
    struct counts *counts = call->state;
    struct error *error = &call->error;
    enum shape shape;
    int64_t first, last;
    if (!values_read_shape(call->arguments[0], &shape, error) ||
        !values_read_range(call->arguments[1], call->arguments[2], "n", shapes[shape].max_n, &first,
                           &last, error))
        return false;
    counts->n = first - 1;
    return values_require(call->catalog, need_counts(SHAPE_BIT(shape), last), error) &&
           count_series_init(&counts->series, call->catalog, SHAPE_BIT(shape), last, error);
}

static bool next(struct table_call *call, bool *found)
{
    struct counts *counts = call->state;
    *found = ++counts->n <= counts->series.last;
    if (*found)
        counts->count = count_series_at(&counts->series, counts->n);
    return true;
}

static void give(const void *state, int column, sqlite3_context *context)
{
    const struct counts *counts = state;
    values_give(context, column == 0 ? counts->n : counts->count);
}

static void clear(void *state)
{
    count_series_clear(&((struct counts *)state)->series);
}

const struct table_function counts_table = {
    .name = "grid_counts",
    .usage = "(shape, first, last)",
    /* With the type INTEGER, CREATE TABLE AS would store a count's digits as a rounded REAL. */
    .declaration = "n INTEGER, count",
    .columns = 2,
    .least_arguments = 3,
    .most_arguments = 3,
    .reads_catalog = true,
    .state_bytes = sizeof(struct counts),
    .begin = begin,
    .next = next,
    .give = give,
    .clear = clear,
};
