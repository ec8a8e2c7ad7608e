/* The rows of a user's query as the rows of a table. */
#ifndef OCTDB_WRITE_RESULT_H
#define OCTDB_WRITE_RESULT_H

#include "support/sqlite.h"
#include "support/text.h"
#include "write/table.h"

/* Zero-initialised, it may be cleared. */
struct result {
    struct table table;
    sqlite3_stmt *statement;
    char **names;
    struct cell *cells;
    struct result_value {
        bool is_count;      /* by the name of its column */
        struct text number; /* the text of an INTEGER or a REAL */
        char *hex;          /* the text of a BLOB */
    } * values;
};

/* Begins result->table; end it with table_end(). Call result_clear() even after a failure. */
bool result_begin(struct result *result, sqlite3_stmt *statement, struct output *output,
                  const struct row_style *style, struct error *error);

/* Writes the statement's current row. */
bool result_row(struct result *result, struct error *error);
void result_clear(struct result *result);

#endif
