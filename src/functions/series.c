/* The rows that SQLite's own shell gives, and so none for a NULL or a range that runs backwards:
 *     SELECT value FROM generate_series(1, 99, 2); */
#include "functions/functions.h"

struct series {
    int128 value, last, step; /* each argument has 64 bits, so the value cannot overflow */
};

static bool begin(struct table_call *call)
{
    int128 numbers[MAX_ARGUMENTS] = {0, 0, 1};
    for (int i = 0; i < call->count; i++) {
        if (!values_read_integer(call->arguments[i], &numbers[i], &call->error))
            return false;
        if (numbers[i] < INT64_MIN || numbers[i] > INT64_MAX)
            return FAIL(&call->error, "its arguments must fit in 64 bits");
    }
    *(struct series *)call->state =
        (struct series){numbers[0] - numbers[2], numbers[1], numbers[2]};
    return numbers[2] > 0 ||
           FAIL(&call->error, "the step must be positive; to count down, add ORDER BY value DESC");
}

static bool next(struct table_call *call, bool *found)
{
    struct series *series = call->state;
    series->value += series->step;
    *found = series->value <= series->last;
    return true;
}

static void give(const struct table_call *call, int column, sqlite3_context *context)
{
    (void)column;
    values_give_for(call->host, context, ((const struct series *)call->state)->value);
}

const struct table_function series_table = {
    .name = "generate_series",
    .usage = "(first, last) or (first, last, step)",
    .declaration = "value INTEGER",
    .columns = 1,
    .least_arguments = 2,
    .most_arguments = 3,
    .nullable = 3,
    .state_bytes = sizeof(struct series),
    .begin = begin,
    .next = next,
    .give = give,
};
