#include "catalog/file/database.h"

#include <inttypes.h>
#include <string.h>

#include "catalog/file/beside.h"
#include "catalog/file/sql_token.h"
#include "sql.h"
#include "support/clock.h"

static int wait_for_lock(void *context, int attempts)
{
    (void)context;
    static _Thread_local double deadline;
    if (attempts == 0)
        deadline = clock_now() + WAIT_SECONDS;
    return clock_pause(deadline);
}

bool database_set_waiting(const struct database *database, bool waiting, struct error *error)
{
    return sqlite3_busy_handler(database->handle, waiting ? wait_for_lock : NULL, NULL) ==
               SQLITE_OK ||
           FAIL_DATABASE(database, error);
}

static database_equipment *equipment;

void database_equip_all(database_equipment *equip)
{
    equipment = equip;
}

/* The schema is trusted, or else SQLite 3.38 to 3.41 would call a user's own JSON column corrupt.
 * That lets it reach no other file: SQLite's functions that could are closed to every schema. */
static bool harden(const struct database *database, struct error *error)
{
    sqlite3 *handle = database->handle;
    if (sqlite3_db_config(handle, SQLITE_DBCONFIG_DEFENSIVE, 1, NULL) != SQLITE_OK ||
        sqlite3_db_config(handle, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 1, NULL) != SQLITE_OK ||
        sqlite3_db_config(handle, SQLITE_DBCONFIG_ENABLE_TRIGGER, 0, NULL) != SQLITE_OK ||
        sqlite3_db_config(handle, SQLITE_DBCONFIG_ENABLE_VIEW, 0, NULL) != SQLITE_OK)
        return FAIL(error, "this SQLite library lacks the defensive settings; install a newer one");
    return database_set_waiting(database, true, error) &&
           (equipment == NULL || equipment(handle, error)) &&
           database_script(database, "PRAGMA cell_size_check = ON", error);
}

/* `name` is from sqlite3_malloc(), or NULL if memory ran out. */
static bool open_name(struct database *database, char *name, int flags, struct error *error)
{
    if (name == NULL)
        return FAIL_MEMORY(error);
    const int code = sqlite3_open_v2(name, &database->handle, flags | SQLITE_OPEN_NOMUTEX, NULL);
    sqlite3_free(name);
    return code == SQLITE_OK ? harden(database, error) : FAIL_DATABASE(database, error);
}

bool database_open(struct database *database, const char *path, int flags, struct error *error)
{
    *database = (struct database){.path = path == NULL ? ":memory:" : path, .schema = "main"};
    /* With "./" in front, names such as "file:x" and ":memory:" are ordinary files. */
    return open_name(
        database, sqlite3_mprintf("%s%s", path == NULL || *path == '/' ? "" : "./", database->path),
        flags, error);
}

bool database_open_still(struct database *database, const char *path, struct error *error)
{
    *database = (struct database){.path = path, .schema = "main"};
    sqlite3_str *uri = sqlite3_str_new(NULL);
    sqlite3_str_appendall(uri, *path == '/' ? "file:" : "file:./");
    for (; *path != '\0'; path++)
        sqlite3_str_appendf(uri, "%%%02X", (unsigned char)*path);
    sqlite3_str_appendall(uri, "?immutable=1");
    return open_name(database, sqlite3_str_finish(uri), SQLITE_OPEN_READONLY | SQLITE_OPEN_URI,
                     error);
}

void database_close(struct database *database)
{
    /* Unlike sqlite3_close(), this cannot fail. It rolls back an open transaction. */
    (void)sqlite3_close_v2(database->handle);
    database->handle = NULL;
}

void database_blame(const struct database *database, struct error *error)
{
    error_prepend(error, "catalog '%s' is damaged: ", database->path);
    const char *name = sqlite3_db_filename(database->handle, database->schema);
    if (name != NULL && *name != '\0' && beside_bytes(sqlite3_filename_wal(name)) > 0)
        error_append(error,
                     "; the cause may be the log '%s': if the catalog was replaced by a copy, move "
                     "that log aside and try again",
                     sqlite3_filename_wal(name));
    else
        error_append(error, "; restore a copy, or move it aside and build again");
}

/* Damage is proved by a malformed page, by the lack of one of our tables, and by a row that breaks
 * one of their constraints. A user can add only a UNIQUE index, since a build runs no trigger and
 * refuses an altered table. Any other failure may be the work of a user's own object, even if its
 * code is SQLITE_CORRUPT. */
static void explain_refusal(const struct database *database, struct error *error)
{
    const int code = sqlite3_extended_errcode(database->handle);
    const char *cause = sqlite3_errmsg(database->handle);
    const bool breaks_ours = (code & 0xff) == SQLITE_CONSTRAINT && code != SQLITE_CONSTRAINT_UNIQUE;
    if (code == SQLITE_CORRUPT && strcmp(cause, sqlite3_errstr(code)) == 0)
        (void)FAIL_DAMAGED(database, error, "the file is truncated or malformed");
    else if (code == SQLITE_NOTADB || breaks_ours || strstr(cause, "no such table") == cause ||
             strstr(cause, "access to view") == cause)
        (void)FAIL_DAMAGED(database, error, "%s", cause);
    else
        error_set(error, ERROR_UNEXPLAINED,
                  "catalog '%s': SQLite %s says: %s; if an object of your own is the cause, change "
                  "it with the program that made it",
                  database->path, sqlite3_libversion(), cause);
}

void database_name_indexes(const struct database *database, struct error *error)
{
    sqlite3_stmt *statement = NULL;
    if (error->kind == ERROR_UNEXPLAINED &&
        database_prepare(database, sql_select_users_indexes, NULL, &statement,
                         &(struct error){0}) &&
        sqlite3_step(statement) == SQLITE_ROW && sqlite3_column_text(statement, 0) != NULL)
        error_append(
            error,
            ". Your indexes on octdb's tables: %.500s. An index holds no data of its own, so you "
            "can note its statement from .schema, DROP INDEX it, and create it again later",
            sqlite3_column_text(statement, 0));
    sqlite3_finalize(statement);
}

void database_explain(const struct database *database, struct error *error)
{
    const int code = sqlite3_extended_errcode(database->handle);
    const char *cause = sqlite3_errmsg(database->handle), *remedy;
    enum error_kind kind = ERROR_FAILURE;
    switch (code & 0xff) {
    case SQLITE_NOMEM:
        (void)FAIL_MEMORY(error);
        return;
    case SQLITE_INTERRUPT:
        error_set(error, ERROR_INTERRUPTED, "interrupted");
        return;
    case SQLITE_BUSY:
    case SQLITE_LOCKED:
    case SQLITE_PROTOCOL:
        remedy = "close the program that is using it, and try again";
        break;
    case SQLITE_FULL:
    case SQLITE_IOERR:
        remedy = "check the disk and its free space, and try again";
        break;
    case SQLITE_READONLY:
    case SQLITE_CANTOPEN:
    case SQLITE_PERM:
        /* Another user may get these for a moment, while a build sets up its log. */
        kind = ERROR_UNSETTLED;
        remedy = "check the permissions of the file and its folder; if a build was cut short, "
                 "run it again";
        break;
    case SQLITE_AUTH:
        remedy = "the program that loaded the extension must let it read";
        break;
    default:
        explain_refusal(database, error);
        return;
    }
    const int system = sqlite3_system_errno(database->handle);
    error_set(error, kind, "catalog '%s': %s", database->path, cause);
    if (system != 0 && (code & 0xff) == SQLITE_IOERR)
        error_append(error, " (%s)", strerror(system));
    error_append(error, "; %s", remedy);
}

/* A copy of `sql` with this schema for each `main`, for sqlite3_free(); NULL if memory ran out. */
static char *in_schema(const char *sql, const char *schema)
{
    sqlite3_str *copy = sqlite3_str_new(NULL);
    const char *rest = sql;
    for (struct sql_token token; (token = sql_token_next(&rest)).length > 0;)
        if (sql_token_is(token, "main")) {
            sqlite3_str_append(copy, sql, (int)(token.start - sql));
            sqlite3_str_appendf(copy, "\"%w\"", schema);
            sql = rest;
        }
    sqlite3_str_appendall(copy, sql);
    return sqlite3_str_finish(copy);
}

bool database_prepare(const struct database *database, const char *sql,
                      const struct parameter *parameters, sqlite3_stmt **statement,
                      struct error *error)
{
    char *copy = NULL;
    if (strcmp(database->schema, "main") != 0 &&
        (sql = copy = in_schema(sql, database->schema)) == NULL)
        return FAIL_MEMORY(error);
    int code = sqlite3_prepare_v2(database->handle, sql, -1, statement, NULL);
    sqlite3_free(copy);
    for (; code == SQLITE_OK && parameters != NULL && parameters->name != NULL; parameters++)
        code = sqlite3_bind_int64(*statement,
                                  sqlite3_bind_parameter_index(*statement, parameters->name),
                                  parameters->value);
    return code == SQLITE_OK || FAIL_DATABASE(database, error);
}

bool database_script(const struct database *database, const char *sql, struct error *error)
{
    return sqlite3_exec(database->handle, sql, NULL, NULL, NULL) == SQLITE_OK ||
           FAIL_DATABASE(database, error);
}

void database_roll_back(const struct database *database)
{
    /* If this fails, closing the connection does the same. */
    if (sqlite3_get_autocommit(database->handle) == 0)
        (void)sqlite3_exec(database->handle, "ROLLBACK", NULL, NULL, NULL);
}

void cursor_open(struct cursor *cursor, const struct database *database, const char *sql,
                 const struct parameter *parameters, struct error *error)
{
    *cursor = (struct cursor){.database = database, .error = error};
    cursor->ok = database_prepare(database, sql, parameters, &cursor->statement, error);
    cursor->columns = sqlite3_column_count(cursor->statement);
    if (cursor->columns > MAX_ROW_VALUES)
        cursor->ok = FAIL(error, "a query has too many columns, which is a fault in octdb");
}

bool cursor_next(struct cursor *cursor)
{
    const int code = cursor->ok ? sqlite3_step(cursor->statement) : SQLITE_DONE;
    if (code != SQLITE_ROW) {
        cursor->ok &= code == SQLITE_DONE || FAIL_DATABASE(cursor->database, cursor->error);
        return false;
    }
    int64_t *values = cursor->values;
    for (int i = 0; i < cursor->columns; i++) {
        sqlite3_value *value = sqlite3_column_value(cursor->statement, i);
        if (sqlite3_value_type(value) != SQLITE_INTEGER)
            return cursor->ok = FAIL_DAMAGED(
                       cursor->database, cursor->error,
                       "a value that is no integer, in the row that starts %" PRId64 ", %" PRId64,
                       i > 0 ? values[0] : 0, i > 1 ? values[1] : 0);
        values[i] = sqlite3_value_int64(value);
    }
    return true;
}

bool cursor_close(struct cursor *cursor)
{
    sqlite3_finalize(cursor->statement); /* only repeats the error of the last step */
    cursor->statement = NULL;
    return cursor->ok;
}

static bool run_to_end(const struct database *database, const char *sql,
                       const struct parameter *parameters, int64_t *value, struct error *error)
{
    struct cursor cursor;
    *value = 0;
    for (cursor_open(&cursor, database, sql, parameters, error); cursor_next(&cursor);)
        *value = cursor.values[0];
    return cursor_close(&cursor);
}

bool database_run(const struct database *database, const char *sql,
                  const struct parameter *parameters, struct error *error)
{
    return run_to_end(database, sql, parameters, &(int64_t){0}, error);
}

bool database_integer(const struct database *database, const char *sql, int64_t *value,
                      struct error *error)
{
    return run_to_end(database, sql, NULL, value, error);
}

bool database_text(const struct database *database, const char *sql, struct text *text,
                   struct error *error)
{
    struct cursor cursor;
    cursor_open(&cursor, database, sql, NULL, error);
    cursor.columns = 0; /* none is read as an integer */
    const unsigned char *value =
        cursor_next(&cursor) ? sqlite3_column_text(cursor.statement, 0) : NULL;
    if (value != NULL)
        *text = text_format("%.300s", value);
    else if (cursor.ok)
        cursor.ok = FAIL_MEMORY(error);
    return cursor_close(&cursor);
}
