/* What `octdb count` prints, for one n and for a range:
 *     SELECT grid_count(200), n, count FROM grid_counts('square', 0, 9, 'tetrahedron'); */
#include <stdlib.h>

#include "functions/functions.h"
#include "query/count.h"

/* Reads the shape and the grid, of which the names may be NULL. */
static bool read_counting(sqlite3_value *shape_name, sqlite3_value *size, sqlite3_value *grid_kind,
                          const char *what, const struct host *host, struct counting *counting,
                          struct error *error)
{
    enum shape shape = SHAPE_OCTAHEDRON;
    if (shape_name != NULL && !values_read_shape(shape_name, &shape, error))
        return false;
    *counting = (struct counting){SHAPE_BIT(shape), selection_of_shape(shape),
                                  host != NULL ? host->watcher : NULL};
    return values_read_grid(size, grid_kind, what, shapes[shape].max_n, &counting->selection.grid,
                            error);
}

static bool require(struct catalog *catalog, const struct counting *counting, struct error *error)
{
    return count_read_sides(catalog, counting, error) &&
           values_require(catalog, count_need(catalog, counting), error);
}

void counts_one(sqlite3_context *context, int count, sqlite3_value **values)
{
    if (values_have_null(count, values))
        return;
    struct host *host = sqlite3_user_data(context);
    struct counting counting;
    int128 result;
    struct error error;
    struct catalog catalog = {0};
    const struct host before = host != NULL ? *host : (struct host){0};
    const bool ok =
        read_counting(count > 1 ? values[1] : NULL, values[0], count > 2 ? values[2] : NULL,
                      "grid_count's n", host, &counting, &error) &&
        catalog_find(&catalog, sqlite3_context_db_handle(context), &error) &&
        require(&catalog, &counting, &error) && count_one(&catalog, &counting, &result, &error);
    if (host != NULL)
        *host = before; /* the inner query's numbers reach no user */
    catalog_close(&catalog);
    if (ok) {
        values_give(context, result);
    } else {
        values_fail(context, error.message);
        sqlite3_result_error_code(context, values_code(&error));
    }
}

struct counts {
    int128 *counts;
    int64_t n, last;
};

static bool begin(struct table_call *call)
{
    struct counts *counts = call->state;
    struct error *error = &call->error;
    sqlite3_value **arguments = call->arguments;
    struct counting counting;
    int64_t first;
    if (!read_counting(arguments[0], arguments[2], arguments[3], "n", call->host, &counting,
                       error) ||
        !values_read_range(
            arguments[1], arguments[2], "n",
            grid_limit(counting.selection.grid.kind, shapes[counting.selection.shape].max_n),
            &first, &counts->last, error))
        return false;
    counts->n = first - 1;
    return require(call->catalog, &counting, error) &&
           count_series(call->catalog, &counting, &counts->counts, error);
}

static bool next(struct table_call *call, bool *found)
{
    struct counts *counts = call->state;
    *found = ++counts->n <= counts->last;
    return true;
}

static void give(const struct table_call *call, int column, sqlite3_context *context)
{
    const struct counts *counts = call->state;
    values_give_for(call->host, context, column == 0 ? counts->n : counts->counts[counts->n]);
}

static void clear(void *state)
{
    free(((struct counts *)state)->counts);
}

const struct table_function counts_table = {
    .name = "grid_counts",
    .usage = "(shape, first, last) or (shape, first, last, grid)",
    /* With the type INTEGER, CREATE TABLE AS would store a count's digits as a rounded REAL. The
     * collation makes max, min and ORDER BY go by value. */
    .declaration = "n INTEGER, count COLLATE exact",
    .columns = 2,
    .least_arguments = 3,
    .most_arguments = 4,
    .reads_catalog = true,
    .state_bytes = sizeof(struct counts),
    .begin = begin,
    .next = next,
    .give = give,
    .clear = clear,
};
