/* A connection to SQLite in which every call is checked, and failures are put in a user's words. */
#ifndef OCTDB_CATALOG_FILE_DATABASE_H
#define OCTDB_CATALOG_FILE_DATABASE_H

#include <stddef.h>
#include <stdint.h>

#include "support/sqlite.h"
#include "support/text.h"

/* How long to wait for a program that holds the file. */
#define WAIT_SECONDS 10

struct database {
    sqlite3 *handle;
    const char *path;   /* as the user gave it; borrowed */
    const char *schema; /* the catalog's name in the connection: "main" unless it is attached */
};

/* Has each later connection equipped with SQL functions, which a user's index may need. */
typedef bool database_equipment(sqlite3 *handle, struct error *error);
void database_equip_all(database_equipment *equip);

/* Opens the file `path`, which is never taken for a URI, or a database in memory if it is NULL.
 * The file is treated as data: its triggers and views are off.
 * Call database_close() even after a failure. */
bool database_open(struct database *database, const char *path, int flags, struct error *error);

/* The same, for a file that nothing changes meanwhile. SQLite then needs no file beside it. */
bool database_open_still(struct database *database, const char *path, struct error *error);
void database_close(struct database *database);

/* Whether statements wait for a lock that someone else holds. They do at first. */
bool database_set_waiting(const struct database *database, bool waiting, struct error *error);

/* Explains the last call's failure. */
void database_explain(const struct database *database, struct error *error);
#define FAIL_DATABASE(database, error) (database_explain(database, error), false)

/* Ends an ERROR_UNEXPLAINED with the user's indexes on the catalog's tables, if there are any. */
void database_name_indexes(const struct database *database, struct error *error);

/* Makes a message that names a proven flaw say that the catalog is damaged, and what to do. */
void database_blame(const struct database *database, struct error *error);
#define FAIL_DAMAGED(database, error, ...)                                                         \
    (error_set(error, ERROR_FAILURE, __VA_ARGS__), database_blame(database, error), false)

/* A value for a named parameter. PARAMETERS({":n", n}, ...) makes a terminated list. */
struct parameter {
    const char *name;
    int64_t value;
};
#define PARAMETERS(...) ((const struct parameter[]){__VA_ARGS__, {NULL, 0}})

/* Prepares one statement and binds its parameters, which may be NULL. In it, the word `main` stands
 * for the catalog's schema. Finalise *statement even after a failure. */
bool database_prepare(const struct database *database, const char *sql,
                      const struct parameter *parameters, sqlite3_stmt **statement,
                      struct error *error);

/* Runs any number of statements without parameters. */
bool database_script(const struct database *database, const char *sql, struct error *error);

/* Drops the open transaction, if any. */
void database_roll_back(const struct database *database);

/* The widest row of integers. Each kind of row asserts that it fits. */
#define MAX_ROW_VALUES 10

/* Steps through the rows of one statement, whose columns must all be integers:
 *
 *     struct cursor cursor;
 *     for (cursor_open(&cursor, database, sql, parameters, error); cursor_next(&cursor);)
 *         cursor.ok = use(cursor.values, error);
 *     return cursor_close(&cursor);
 *
 * The first failure ends the loop, whether it is SQLite's or the caller's. */
struct cursor {
    bool ok;                        /* false once `error` has been set */
    int64_t values[MAX_ROW_VALUES]; /* of the current row */
    const struct database *database;
    struct error *error;
    sqlite3_stmt *statement;
    int columns;
};

void cursor_open(struct cursor *cursor, const struct database *database, const char *sql,
                 const struct parameter *parameters, struct error *error);

/* Moves to the next row. False after the last one, and after a failure. */
bool cursor_next(struct cursor *cursor);

/* Returns `ok`. */
bool cursor_close(struct cursor *cursor);

/* Runs a statement that gives no rows. */
bool database_run(const struct database *database, const char *sql,
                  const struct parameter *parameters, struct error *error);

/* Runs a statement that gives one integer. */
bool database_integer(const struct database *database, const char *sql, int64_t *value,
                      struct error *error);

/* Runs a statement whose first value is a text, of which this keeps the start. That is how a PRAGMA
 * is asked. Its function pragma_NAME never is, since a table of that name could pose as it. */
bool database_text(const struct database *database, const char *sql, struct text *text,
                   struct error *error);

#endif
