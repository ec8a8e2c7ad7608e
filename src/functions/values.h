/* What all of octdb's SQL functions share: exact integers in and out, and errors. */
#ifndef OCTDB_FUNCTIONS_VALUES_H
#define OCTDB_FUNCTIONS_VALUES_H

#include "query/walk.h"

/* What a program that runs users' queries shares with the functions. It is their user data, which
 * is NULL in the extension. */
struct host {
    const struct watcher *watcher; /* of long counts */
    bool gave_large;               /* whether a function has given out a number past 64 bits */
};

typedef void sql_call(sqlite3_context *context, int count, sqlite3_value **values);
typedef void sql_result(sqlite3_context *context);

/* Makes the statement fail. Returns false. */
bool values_fail(sqlite3_context *context, const char *message);

/* SQLite's code for an error. A client knows its own time limit by SQLITE_INTERRUPT. */
static inline int values_code(const struct error *error)
{
    return error->kind == ERROR_INTERRUPTED ? SQLITE_INTERRUPT : SQLITE_ERROR;
}

/* The rest of values_integer(). */
bool values_other_integer(sqlite3_context *context, sqlite3_value *value, int128 *number);

/* Reads an integer, its digits as text, or a whole REAL below 2^53, which is how R and Node send
 * one. False after setting an error, and for NULL, which leaves the result NULL. */
static inline bool values_integer(sqlite3_context *context, sqlite3_value *value, int128 *number)
{
    if (sqlite3_value_type(value) != SQLITE_INTEGER)
        return values_other_integer(context, value, number);
    *number = sqlite3_value_int64(value);
    return true;
}

/* A function of values has the result NULL if an argument is NULL. */
bool values_have_null(int count, sqlite3_value **values);

/* Each of these reads an argument, and fails for an SQL NULL. `what` names a number in the error. A
 * range may not run backwards. Where the name of a grid is a null pointer, it is the cubic one. */
bool values_read_text(sqlite3_value *value, const char **text, struct error *error);
bool values_read_integer(sqlite3_value *value, int128 *number, struct error *error);
bool values_read_range(sqlite3_value *from, sqlite3_value *to, const char *what, int64_t most,
                       int64_t *first, int64_t *last, struct error *error);
bool values_read_shape(sqlite3_value *value, enum shape *shape, struct error *error);
bool values_read_grid_kind(sqlite3_value *name, enum grid_kind *kind, struct error *error);
bool values_read_grid(sqlite3_value *size, sqlite3_value *name, const char *what,
                      int64_t cubic_limit, struct grid *grid, struct error *error);

/* The grid for one figure: a size, a size and a grid's name, or the three sides of a box. */
bool values_read_any_grid(int count, sqlite3_value **values, struct grid *grid,
                          struct error *error);

/* As need_check(), for a need that one build meets. The error names that build. */
bool values_require(const struct catalog *catalog, struct need need, struct error *error);

/* Gives a copy of a text. */
void values_give_text(sqlite3_context *context, const char *text);

/* Tells the host, if there is one, of any whole number past 64 bits in a text that is given out. */
void values_note_large(struct host *host, const char *text);

/* Gives an integer, or decimal text if it needs more than 64 bits. A table's context has no user
 * data, so a table names its host. */
void values_give_for(struct host *host, sqlite3_context *context, int128 value);
static inline void values_give(sqlite3_context *context, int128 value)
{
    values_give_for(sqlite3_user_data(context), context, value);
}

#endif
