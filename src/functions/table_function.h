/* The one virtual table behind all table-valued functions. A function only has to give the rows for
 * one set of arguments. This module sees to it that a query gets all of them or an error, in any
 * join, subquery or OR. */
#ifndef OCTDB_FUNCTIONS_TABLE_FUNCTION_H
#define OCTDB_FUNCTIONS_TABLE_FUNCTION_H

#include "catalog/catalog.h"
#include "functions/values.h"

#define MAX_ARGUMENTS 4

/* One reading of a function's rows. */
struct table_call {
    int count;                               /* of the arguments */
    sqlite3_value *arguments[MAX_ARGUMENTS]; /* NULL past the count */
    int64_t row; /* the one that next() is to find, or has found, from 1 */
    struct host *host;
    struct catalog *catalog; /* if the function reads one */
    void *state;             /* the function's own memory, which starts as zeros */
    struct error error;
};

struct table_function {
    const char *name, *usage;
    const char *declaration; /* of the columns, as in CREATE TABLE */
    int columns;
    int least_arguments, most_arguments;
    int nullable; /* a NULL among this many first arguments gives no rows */
    bool reads_catalog;
    size_t state_bytes;

    /* The first two set call->error when they fail. next() sets *found to false at the end.
     * give() may leave a value NULL. */
    bool (*begin)(struct table_call *call);
    bool (*next)(struct table_call *call, bool *found);
    void (*give)(const struct table_call *call, int column, sqlite3_context *context);
    void (*clear)(void *state); /* also of a state that is all zeros; may be NULL */
};

bool table_function_register(sqlite3 *handle, const struct table_function *function,
                             struct host *host, struct error *error);

#endif
