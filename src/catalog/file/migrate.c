#include "catalog/file/migrate.h"

#include <string.h>

#include "catalog/file/sql_token.h"
#include "sql.h"

/* The scripts that make the views of each format. When a new format changes a view, the last row
 * gets a copy of today's script, in schema/released/. */
static const char *const format_views[][2] = {
    [1] = {sql_views_from_1, ""},
    [2] = {sql_views_from_1, sql_views_from_2},
    [3] = {sql_views_from_3, ""},
    [4] = {sql_views, ""},
};

/* Leads from one format to a later one, with no views in the way. */
static bool apply(const struct database *database, int from, int to, struct error *error)
{
    bool ok = true;
    for (int step = from; ok && step < to; step++)
        ok = database_script(database, migrate_steps[step], error);
    return ok && (to == 0 || (database_script(database, format_views[to][0], error) &&
                              database_script(database, format_views[to][1], error)));
}

/* Steps through rows of sqlite_schema, as a `struct cursor` does through rows of integers. */
struct definitions {
    struct cursor cursor;
    const char *name, *type, *sql;
};

/* `name` is the query's one parameter, or NULL if it has none. */
static void definitions_open(struct definitions *rows, const struct database *database,
                             const char *query, const char *name, struct error *error)
{
    struct cursor *cursor = &rows->cursor;
    cursor_open(cursor, database, query, NULL, error);
    cursor->columns = 0; /* none is read as an integer */
    if (cursor->ok && name != NULL &&
        sqlite3_bind_text(cursor->statement, 1, name, -1, SQLITE_STATIC) != SQLITE_OK)
        cursor->ok = FAIL_DATABASE(database, error);
}

static bool definitions_next(struct definitions *rows)
{
    struct cursor *cursor = &rows->cursor;
    if (!cursor_next(cursor))
        return false;
    rows->name = (const char *)sqlite3_column_text(cursor->statement, 0);
    rows->type = (const char *)sqlite3_column_text(cursor->statement, 1);
    rows->sql = (const char *)sqlite3_column_text(cursor->statement, 2);
    if (rows->name == NULL || rows->type == NULL || rows->sql == NULL)
        cursor->ok = FAIL_MEMORY(cursor->error);
    return cursor->ok;
}

/* Makes an empty catalog of a format in memory, and opens its definitions. Close both. */
static void model_open(struct database *model, struct definitions *rows, int version,
                       struct error *error)
{
    *rows = (struct definitions){0};
    if (database_open(model, NULL, SQLITE_OPEN_READWRITE, error) && apply(model, 0, version, error))
        definitions_open(rows, model, sql_select_definitions, NULL, error);
}

/* DROP VIEW drops the view's triggers too. So their statements are first added to `triggers`, each
 * with its terminator. */
static bool drop_view(const struct database *database, const char *name, sqlite3_str *triggers,
                      struct error *error)
{
    struct definitions rows;
    definitions_open(&rows, database, sql_select_triggers, name, error);
    while (definitions_next(&rows))
        sqlite3_str_append(triggers, rows.sql, (int)strlen(rows.sql) + 1);
    return cursor_close(&rows.cursor) &&
           (sqlite3_str_errcode(triggers) == SQLITE_OK || FAIL_MEMORY(error)) &&
           database_script(database, text_format("DROP VIEW IF EXISTS %s", name).chars, error);
}

/* Only the views of the old format are dropped, since a new name may be a user's own. */
static bool renew(const struct database *database, int version, sqlite3_str *triggers,
                  struct error *error)
{
    struct database model;
    struct definitions ours;
    for (model_open(&model, &ours, version, error); definitions_next(&ours);)
        if (strcmp(ours.type, "view") == 0)
            ours.cursor.ok = drop_view(database, ours.name, triggers, error);
    bool ok = cursor_close(&ours.cursor);
    database_close(&model);
    ok = ok && apply(database, version, migrate_latest_version, error);
    const char *kept = sqlite3_str_value(triggers);
    for (int at = 0; ok && at < sqlite3_str_length(triggers); at += (int)strlen(kept + at) + 1)
        ok = database_run(database, kept + at, NULL, error);
    return ok;
}

bool migrate(const struct database *database, int version, struct error *error)
{
    const struct text commit =
        text_format("PRAGMA user_version = %d; COMMIT", migrate_latest_version);
    sqlite3_str *triggers = sqlite3_str_new(NULL);
    const bool ok = database_script(database, "BEGIN IMMEDIATE", error) &&
                    renew(database, version, triggers, error) &&
                    database_script(database, commit.chars, error);
    sqlite3_free(sqlite3_str_finish(triggers));
    if (ok)
        return true;
    if (sqlite3_errcode(database->handle) == SQLITE_ERROR)
        error_set(
            error, ERROR_FAILURE,
            "cannot bring catalog '%s' up to date: %s; if that is your own, give it another name",
            database->path, sqlite3_errmsg(database->handle));
    database_roll_back(database);
    return false;
}

/* Statements with the same tokens give the same rows, so no stranger's view need be run. */
static bool same_tokens(const char *ours, const char *found)
{
    for (;;) {
        const struct sql_token first = sql_token_next(&ours), second = sql_token_next(&found);
        if (first.length != second.length || memcmp(first.start, second.start, first.length) != 0)
            return false;
        if (first.length == 0)
            return true;
    }
}

/* Keeps the first view that differs in the worst degree. `found` is NULL if nothing has its name.
 */
static void compare_view(const char *path, const struct definitions *ours,
                         const struct definitions *found, struct view_difference *difference)
{
    const enum view_degree degree = found == NULL                         ? VIEWS_ALTERED
                                    : strcmp(found->type, "view") != 0    ? VIEWS_DISPLACED
                                    : !same_tokens(ours->sql, found->sql) ? VIEWS_ALTERED
                                    : strcmp(ours->sql, found->sql) != 0  ? VIEWS_REWORDED
                                                                          : VIEWS_SAME;
    if (degree <= difference->degree)
        return;
    difference->degree = degree;
    struct error *flaw = &difference->flaw;
    if (degree != VIEWS_DISPLACED) {
        error_set(
            flaw, ERROR_NEEDS_BUILD,
            "catalog '%s' is damaged: the view '%s' is missing or altered, which any build mends",
            path, ours->name);
        return;
    }
    error_set(
        flaw, ERROR_NEEDS_BUILD,
        "catalog '%s' lacks the view '%s', because your own %s has that name; give it another name",
        path, ours->name, found->type);
    /* Without the pragma, SQLite refuses to rename a table on which a broken view rests. */
    if (strcmp(found->type, "table") == 0)
        error_append(
            flaw, " in sqlite3 (PRAGMA legacy_alter_table = ON; ALTER TABLE %s RENAME TO my_%s;)",
            ours->name, ours->name);
    error_append(flaw, ", and then any build restores the view");
}

static bool compare(const struct database *database, const struct definitions *ours,
                    struct view_difference *difference, struct error *error)
{
    struct definitions found;
    definitions_open(&found, database, sql_select_definition, ours->name, error);
    const bool exists = definitions_next(&found);
    if (strcmp(ours->type, "view") == 0)
        compare_view(database->path, ours, exists ? &found : NULL, difference);
    else if (found.cursor.ok && !(exists && strcmp(found.type, "table") == 0))
        found.cursor.ok = FAIL_DAMAGED(database, error, "the table '%s' is missing", ours->name);
    else if (exists && !same_tokens(ours->sql, found.sql))
        found.cursor.ok =
            FAIL(error,
                 "catalog '%s': the table '%s' is altered; if you added a column, copy it to a "
                 "table of your own, and then undo your ADD COLUMN with DROP COLUMN",
                 database->path, ours->name);
    return cursor_close(&found.cursor);
}

bool migrate_compare(const struct database *database, int version,
                     struct view_difference *difference, struct error *error)
{
    struct database model;
    struct definitions ours;
    difference->degree = VIEWS_SAME;
    for (model_open(&model, &ours, version, error); definitions_next(&ours);)
        ours.cursor.ok = compare(database, &ours, difference, error);
    const bool ok = cursor_close(&ours.cursor);
    database_close(&model);
    return ok;
}

/* The formats from FORMAT_WITH_SIDES on have the same tables. Only FORMAT_WITH_GRIDS has rows for
 * the slanted grids, and the two before it differ in their views alone. Where those are altered the
 * earlier is named, which a build then brings up to date. */
int migrate_recognise(const struct database *database)
{
    struct error ignored;
    int64_t slanted_keys;
    /* This also spares most other databases the making of the models. */
    if (!database_integer(database, "SELECT count(*) FROM main.solids WHERE solid >= 6",
                          &slanted_keys, &ignored))
        return 0;
    for (int version = slanted_keys > 0 ? FORMAT_WITH_GRIDS : FORMAT_WITH_AFFINITY; version > 0;
         version--) {
        struct view_difference views;
        if (migrate_compare(database, version, &views, &ignored) &&
            (version != FORMAT_WITH_AFFINITY || views.degree < VIEWS_ALTERED))
            return version;
    }
    return 0;
}
