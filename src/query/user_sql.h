/* Runs a user's own statements, which may read the catalog and do nothing else. */
#ifndef OCTDB_QUERY_USER_SQL_H
#define OCTDB_QUERY_USER_SQL_H

#include "query/views.h"
#include "support/text.h"

/* Set `catalog`, and zero the rest. */
struct user_sql {
    const struct catalog *catalog;

    /* The current statement, and what it reads. */
    sqlite3_stmt *statement;
    bool read[VIEW_COUNT]; /* by place in views[], also through another view */
    bool asks_journal_mode;
};

/* Makes the views available. The catalog is good for nothing else afterwards. Call user_sql_clear()
 * even after a failure. */
bool user_sql_begin(struct user_sql *user, struct error *error);
void user_sql_clear(struct user_sql *user);

/* Prepares the next statement of *sql, and moves past it. At the end, the statement is NULL. Fails
 * as ERROR_NEEDS_BUILD if it names a view that the catalog's format lacks. */
bool user_sql_prepare(struct user_sql *user, const char **sql, struct error *error);

/* Moves to the next row; *has_row is false at the end. */
bool user_sql_step(struct user_sql *user, bool *has_row, struct error *error);

/* Lists the words in double quotes that the statement takes for strings, because they name no
 * column. The text is empty if there are none. */
bool user_sql_find_strings(struct user_sql *user, struct text *words, struct error *error);

#endif
