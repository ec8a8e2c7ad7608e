#include "query/user_sql.h"

#include <string.h>

#include "catalog/file/sql_token.h"
#include "support/bounds.h"

#define MAX_QUOTED 40

/* The pragmas that only describe, whatever their argument. */
static const char *const describing[] = {
    "collation_list", "compile_options", "database_list", "foreign_key_list", "function_list",
    "index_info",     "index_list",      "index_xinfo",   "integrity_check",  "module_list",
    "pragma_list",    "quick_check",     "table_info",    "table_list",       "table_xinfo",
};

/* The pragmas that only report when they are given no value. A full-text table runs some itself. */
static const char *const reporting[] = {
    "application_id", "data_version", "encoding",       "freelist_count", "journal_mode",
    "page_count",     "page_size",    "schema_version", "user_version",
};

static bool listed(const char *name, const char *const *list, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (sqlite3_stricmp(name, list[i]) == 0)
            return true;
    return false;
}

/* `name` is NULL outside any view. */
static void note_view(struct user_sql *user, const char *name)
{
    for (size_t i = 0; name != NULL && i < VIEW_COUNT; i++)
        user->read[i] |= sqlite3_stricmp(name, views[i].name) == 0;
}

/* Denies what sqlite3_stmt_readonly() lets through. Some pragmas act as they are prepared. */
static int authorise(void *context, int action, const char *first, const char *second,
                     const char *schema, const char *view)
{
    (void)schema;
    struct user_sql *user = context;
    note_view(user, view);
    switch (action) {
    case SQLITE_ATTACH:
    case SQLITE_DETACH:
    case SQLITE_TRANSACTION:
    case SQLITE_SAVEPOINT:
        return SQLITE_DENY;
    case SQLITE_PRAGMA:
        user->asks_journal_mode = sqlite3_stricmp(first, "journal_mode") == 0;
        return (second == NULL && listed(first, reporting, COUNT_OF(reporting))) ||
                       listed(first, describing, COUNT_OF(describing))
                   ? SQLITE_OK
                   : SQLITE_DENY;
    case SQLITE_FUNCTION:
        return sqlite3_stricmp(second, "load_extension") == 0 ||
                       sqlite3_stricmp(second, "fts3_tokenizer") == 0
                   ? SQLITE_DENY
                   : SQLITE_OK;
    default:
        return SQLITE_OK;
    }
}

static bool refuse_writing(struct error *error)
{
    return FAIL(error, "queries are read-only, and this statement could change a file or a "
                       "setting; give a SELECT. For a temporary table, use WITH, or octdb shell");
}

/* The statement may have read a table of the user's own, so its failure proves no damage. */
static bool explain(const struct database *database, struct error *error)
{
    const char *cause = sqlite3_errmsg(database->handle);
    switch (sqlite3_errcode(database->handle)) {
    case SQLITE_AUTH:
        return refuse_writing(error);
    case SQLITE_CORRUPT:
        return FAIL(error,
                    "SQLite says of something that the query reads: %s; octdb verify tells whether "
                    "octdb's own tables are sound",
                    cause);
    case SQLITE_ERROR:
    case SQLITE_TOOBIG:
    case SQLITE_MISMATCH:
    case SQLITE_RANGE:
        return FAIL(error, "SQL error: %s%s", cause,
                    strcmp(cause, "integer overflow") == 0 ? "; if that is of a sum, use exact_sum"
                                                           : "");
    default:
        return FAIL_DATABASE(database, error);
    }
}

/* Whether the first statement of `sql` has this word. */
static bool mentions(const char *sql, const char *word)
{
    for (struct sql_token token; (token = sql_token_next(&sql)).length > 0 && *token.start != ';';)
        if (sql_token_is(token, word))
            return true;
    return false;
}

/* After an unknown name in `sql`, lists the real ones. */
static void add_real_names(const struct user_sql *user, const char *sql, struct error *error)
{
    const struct catalog *catalog = user->catalog;
    const struct user_sql failed = *user; /* listing the columns reads the views again */
    const bool no_table = strstr(error->message, "no such table") != NULL;
    const bool no_column = strstr(error->message, "no such column") != NULL ||
                           strstr(error->message, "cannot join using column") != NULL;
    for (const struct view *view = views; view < views + VIEW_COUNT; view++) {
        if (no_column && failed.read[view - views] && mentions(sql, view->name))
            views_append_columns(catalog, view, error);
        if (no_table && view->format > catalog->coverage.version && mentions(sql, view->name)) {
            error_set(error, ERROR_NEEDS_BUILD,
                      "catalog '%s' has the older format %d, without the view %s, until any build "
                      "upgrades it",
                      catalog->database.path, (int)catalog->coverage.version, view->name);
            return;
        }
    }
    if (no_table)
        error_append(error, "; the views are %s", views_names(catalog).chars);
}

static bool allow_quoted_strings(const struct database *database, bool allowed, struct error *error)
{
    return sqlite3_db_config(database->handle, SQLITE_DBCONFIG_DQS_DML, (int)allowed, NULL) ==
               SQLITE_OK ||
           FAIL_DATABASE(database, error);
}

bool user_sql_begin(struct user_sql *user, struct error *error)
{
    const struct database *database = &user->catalog->database;
    if (sqlite3_db_config(database->handle, SQLITE_DBCONFIG_ENABLE_VIEW, 1, NULL) != SQLITE_OK ||
        sqlite3_set_authorizer(database->handle, authorise, user) != SQLITE_OK)
        return FAIL_DATABASE(database, error);
    return allow_quoted_strings(database, true, error);
}

void user_sql_clear(struct user_sql *user)
{
    sqlite3_finalize(user->statement);
    *user = (struct user_sql){.catalog = user->catalog};
}

bool user_sql_prepare(struct user_sql *user, const char **sql, struct error *error)
{
    const struct database *database = &user->catalog->database;
    user_sql_clear(user);
    while (user->statement == NULL && **sql != '\0') {
        const char *start = *sql + strspn(*sql, "; \t\r\n");
        if (sqlite3_prepare_v2(database->handle, start, -1, &user->statement, sql) != SQLITE_OK) {
            explain(database, error);
            add_real_names(user, start, error);
            return false;
        }
    }
    if (user->statement == NULL)
        return true;
    /* SQLite counts PRAGMA journal_mode as writing even when it has no value. */
    if ((sqlite3_stmt_readonly(user->statement) == 0 && !user->asks_journal_mode) ||
        sqlite3_column_count(user->statement) == 0)
        return refuse_writing(error);
    return sqlite3_bind_parameter_count(user->statement) == 0 ||
           FAIL(error, "the query has a parameter without a value; write the value in its place");
}

bool user_sql_step(struct user_sql *user, bool *has_row, struct error *error)
{
    const int code = sqlite3_step(user->statement);
    *has_row = code == SQLITE_ROW;
    return *has_row || code == SQLITE_DONE || explain(&user->catalog->database, error);
}

static bool compiles(const struct database *database, const char *sql, bool *answer,
                     struct error *error)
{
    sqlite3_stmt *statement = NULL;
    const int code = sqlite3_prepare_v2(database->handle, sql, -1, &statement, NULL);
    *answer = code == SQLITE_OK;
    const bool ok = *answer || code == SQLITE_ERROR || FAIL_DATABASE(database, error);
    sqlite3_finalize(statement);
    return ok;
}

/* SQLite takes a word in double quotes for a string if it names no column, but a word in backticks
 * can only be a name. So each word in turn is put in backticks, and it is a string if the statement
 * then fails to compile. */
static bool try_each_word(const struct database *database, char *sql, struct text *words,
                          struct error *error)
{
    const char *rest = sql;
    for (struct sql_token token; (token = sql_token_next(&rest)).length > 0;) {
        if (*token.start != '"')
            continue;
        char *first = sql + (token.start - sql), *last = first + token.length - 1;
        bool is_name;
        *first = *last = '`';
        if (!compiles(database, sql, &is_name, error))
            return false;
        *first = *last = '"';
        if (!is_name && strlen(words->chars) > sizeof words->chars / 2) {
            text_append(words, ", and more");
            break;
        }
        if (!is_name)
            text_append(words, "%s%.*s", *words->chars == '\0' ? "" : ", ",
                        (int)integer_min((int64_t)token.length, MAX_QUOTED), token.start);
    }
    return true;
}

bool user_sql_find_strings(struct user_sql *user, struct text *words, struct error *error)
{
    const struct database *database = &user->catalog->database;
    const char *sql = sqlite3_sql(user->statement);
    *words = (struct text){""};
    bool has_none = strchr(sql, '"') == NULL;
    if (!has_none &&
        !(allow_quoted_strings(database, false, error) &&
          compiles(database, sql, &has_none, error) && allow_quoted_strings(database, true, error)))
        return false;
    if (has_none)
        return true;
    char *copy = sqlite3_mprintf("%s", sql);
    const bool ok = copy != NULL ? try_each_word(database, copy, words, error) : FAIL_MEMORY(error);
    sqlite3_free(copy);
    return ok;
}
