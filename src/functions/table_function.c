/* To SQLite, a table-valued function is a virtual table whose arguments are conditions on hidden
 * columns: see "The Virtual Table Mechanism Of SQLite", section 2.1.2, at sqlite.org. SQLite takes
 * that table to hold the rows of all possible arguments at once, which has two consequences.
 *
 * - It may withhold an argument, and test it against the hidden column afterwards. It does so when
 *   the argument names a column of the table itself, or of one that must come later in the join.
 *   The rows would then be those of other arguments, so that is an error.
 * - For an OR it reads the table several times, and drops each row whose rowid it has seen. So a
 *   rowid must name the arguments as well as the row. */
#include "functions/table_function.h"

#include <search.h>
#include <stdlib.h>
#include <string.h>

/* A rowid is the number of the set of arguments, and then this many bits for the row. */
#define ROW_BITS 39
#define MAX_SETS (INT64_C(1) << (63 - ROW_BITS))

/* A set of arguments for which a rowid has been asked. */
struct argument_set {
    int64_t number;
    char *text;
    struct argument_set *earlier;
};

/* What a module is registered with. */
struct binding {
    const struct table_function *function;
    struct host *host;
};

/* SQLite opens a new cursor each time that a subquery or a part of an OR starts, just before it
 * closes the old one. So what must last for a statement is kept here, while any cursor is open. */
struct virtual_table {
    sqlite3_vtab base;
    sqlite3 *handle;
    const struct table_function *function;
    struct host *host;
    int cursors;
    bool has_catalog;
    struct catalog catalog;
    void *set_tree; /* for tsearch() */
    struct argument_set *last_set;
};

struct virtual_cursor {
    sqlite3_vtab_cursor base;
    struct table_call call;
    bool has_row;
    const struct argument_set *set; /* NULL until a rowid is asked for */
};

static struct virtual_table *table_of(const struct virtual_cursor *cursor)
{
    return (struct virtual_table *)cursor->base.pVtab;
}

static int connect_table(sqlite3 *handle, void *context, int count, const char *const *words,
                         sqlite3_vtab **result, char **message)
{
    (void)count;
    (void)words;
    (void)message;
    const struct binding *binding = context;
    const struct table_function *function = binding->function;
    /* A hidden column named `n` or `shape` would capture that name in the user's query. */
    struct text declaration = text_format("CREATE TABLE x (%s", function->declaration);
    for (int i = 1; i <= function->most_arguments; i++)
        text_append(&declaration, ", argument_%d HIDDEN", i);
    text_append(&declaration, ")");
    int code = sqlite3_declare_vtab(handle, declaration.chars);
    if (code == SQLITE_OK)
        code = sqlite3_vtab_config(handle, SQLITE_VTAB_INNOCUOUS);
    if (code != SQLITE_OK)
        return code;
    struct virtual_table *table = malloc(sizeof *table);
    if (table == NULL)
        return SQLITE_NOMEM;
    *table = (struct virtual_table){.handle = handle, .function = function, .host = binding->host};
    *result = &table->base;
    return SQLITE_OK;
}

static int disconnect_table(sqlite3_vtab *table)
{
    free(table);
    return SQLITE_OK;
}

/* Passes the arguments on in order. A plan that lacks one is made so dear that SQLite takes any
 * other, and it is an error only if it is run. SQLite also asks about plans that it has no need of,
 * such as a part of an OR without the arguments. */
static int plan(sqlite3_vtab *base, sqlite3_index_info *info)
{
    const struct table_function *function = ((struct virtual_table *)base)->function;
    sqlite3_uint64 named = info->colUsed >> function->columns; /* one bit for each argument */
    int given = 0;
    for (int argument = 0; argument < function->most_arguments; argument++)
        for (int i = 0; i < info->nConstraint; i++) {
            const struct sqlite3_index_constraint *condition = &info->aConstraint[i];
            if (condition->op != SQLITE_INDEX_CONSTRAINT_EQ ||
                condition->iColumn != function->columns + argument)
                continue;
            named |= 1U << argument;
            if (condition->usable != 0 && given == argument)
                info->aConstraintUsage[i] = (struct sqlite3_index_constraint_usage){++given, 1};
        }
    const bool whole = given >= function->least_arguments && named >> given == 0;
    info->idxNum = whole;
    info->estimatedCost = whole ? 1e3 : 1e300;
    info->estimatedRows = 1000;
    return SQLITE_OK;
}

static int open_cursor(sqlite3_vtab *base, sqlite3_vtab_cursor **result)
{
    struct virtual_table *table = (struct virtual_table *)base;
    struct virtual_cursor *cursor = calloc(1, sizeof *cursor);
    void *state = calloc(1, table->function->state_bytes);
    if (cursor == NULL || state == NULL) {
        free(cursor);
        free(state);
        return SQLITE_NOMEM;
    }
    cursor->call.state = state;
    cursor->call.catalog = &table->catalog;
    cursor->call.host = table->host;
    table->cursors++;
    *result = &cursor->base;
    return SQLITE_OK;
}

static void end_call(struct virtual_cursor *cursor)
{
    const struct table_function *function = table_of(cursor)->function;
    struct table_call *call = &cursor->call;
    if (function->clear != NULL)
        function->clear(call->state);
    memset(call->state, 0, function->state_bytes);
    for (; call->count > 0; call->arguments[call->count] = NULL)
        sqlite3_value_free(call->arguments[--call->count]);
    cursor->has_row = false;
    call->row = 0;
    cursor->set = NULL;
}

static int compare_sets(const void *a, const void *b)
{
    return strcmp(((const struct argument_set *)a)->text, ((const struct argument_set *)b)->text);
}

static void free_set(struct argument_set *set)
{
    if (set != NULL)
        sqlite3_free(set->text);
    free(set);
}

static int close_cursor(sqlite3_vtab_cursor *base)
{
    struct virtual_cursor *cursor = (struct virtual_cursor *)base;
    struct virtual_table *table = table_of(cursor);
    end_call(cursor);
    free(cursor->call.state);
    free(cursor);
    if (--table->cursors > 0)
        return SQLITE_OK;
    catalog_close(&table->catalog);
    table->has_catalog = false;
    for (struct argument_set *set; (set = table->last_set) != NULL; free_set(set)) {
        table->last_set = set->earlier;
        (void)tdelete(set, &table->set_tree, compare_sets);
    }
    return SQLITE_OK;
}

static int fail(struct virtual_cursor *cursor)
{
    struct virtual_table *table = table_of(cursor);
    sqlite3_free(table->base.zErrMsg);
    table->base.zErrMsg =
        sqlite3_mprintf("%s: %s", table->function->name, cursor->call.error.message);
    return table->base.zErrMsg != NULL ? values_code(&cursor->call.error) : SQLITE_NOMEM;
}

static int refuse_plan(struct virtual_cursor *cursor)
{
    error_set(
        &cursor->call.error, ERROR_FAILURE,
        "an argument is missing, or SQLite could not pass it on; the arguments are %s. If one "
        "names a column of another table, put that table first in the join, and qualify the "
        "name, as in o.m. Write a RIGHT JOIN as a LEFT JOIN",
        table_of(cursor)->function->usage);
    return fail(cursor);
}

static int next(sqlite3_vtab_cursor *base)
{
    struct virtual_cursor *cursor = (struct virtual_cursor *)base;
    cursor->call.row++;
    return table_of(cursor)->function->next(&cursor->call, &cursor->has_row) ? SQLITE_OK
                                                                             : fail(cursor);
}

static int filter(sqlite3_vtab_cursor *base, int whole, const char *text, int count,
                  sqlite3_value **values)
{
    (void)text;
    struct virtual_cursor *cursor = (struct virtual_cursor *)base;
    struct virtual_table *table = table_of(cursor);
    struct table_call *call = &cursor->call;
    end_call(cursor);
    if (!whole)
        return refuse_plan(cursor);
    if (values_have_null((int)integer_min(count, table->function->nullable), values))
        return SQLITE_OK;
    for (; call->count < count; call->count++)
        if ((call->arguments[call->count] = sqlite3_value_dup(values[call->count])) == NULL)
            return SQLITE_NOMEM;
    if (table->function->reads_catalog && !table->has_catalog) {
        catalog_close(&table->catalog);
        table->has_catalog = catalog_find(&table->catalog, table->handle, &call->error);
        if (!table->has_catalog)
            return fail(cursor);
    }
    return table->function->begin(call) ? next(base) : fail(cursor);
}

static int at_end(sqlite3_vtab_cursor *base)
{
    return !((struct virtual_cursor *)base)->has_row;
}

/* In SQLite 3.37, colUsed does not show a withheld argument, which comes to light only here. */
static int give_column(sqlite3_vtab_cursor *base, sqlite3_context *context, int column)
{
    struct virtual_cursor *cursor = (struct virtual_cursor *)base;
    const struct table_function *function = table_of(cursor)->function;
    const int argument = column - function->columns;
    if (argument >= cursor->call.count)
        return refuse_plan(cursor);
    if (argument >= 0)
        sqlite3_result_value(context, cursor->call.arguments[argument]);
    else
        function->give(&cursor->call, column, context);
    return SQLITE_OK;
}

/* The arguments as one text, for sqlite3_free(); NULL without memory. They have been accepted, so
 * each is a word, a list of points or a whole number. */
static char *spell_arguments(const struct table_call *call)
{
    sqlite3_str *text = sqlite3_str_new(NULL);
    for (int i = 0; i < call->count; i++)
        if (sqlite3_value_type(call->arguments[i]) == SQLITE_TEXT)
            sqlite3_str_appendf(text, "%s,", sqlite3_value_text(call->arguments[i]));
        else
            sqlite3_str_appendf(text, "%lld,", sqlite3_value_int64(call->arguments[i]));
    return sqlite3_str_finish(text);
}

/* Finds the call's set of arguments, or numbers it if it is new. NULL without memory. */
static const struct argument_set *find_set(struct virtual_table *table,
                                           const struct table_call *call)
{
    struct argument_set *set = malloc(sizeof *set), *last = table->last_set;
    if (set != NULL)
        *set =
            (struct argument_set){last == NULL ? 0 : last->number + 1, spell_arguments(call), last};
    struct argument_set *const *found =
        set == NULL || set->text == NULL ? NULL : tsearch(set, &table->set_tree, compare_sets);
    if (found != NULL && *found == set)
        table->last_set = set;
    else
        free_set(set);
    return found != NULL ? *found : NULL;
}

static int give_rowid(sqlite3_vtab_cursor *base, sqlite3_int64 *rowid)
{
    struct virtual_cursor *cursor = (struct virtual_cursor *)base;
    if (cursor->set == NULL && (cursor->set = find_set(table_of(cursor), &cursor->call)) == NULL)
        return SQLITE_NOMEM;
    if (cursor->set->number >= MAX_SETS || cursor->call.row >> ROW_BITS != 0) {
        error_set(&cursor->call.error, ERROR_FAILURE,
                  "there are too many rows to give each a rowid");
        return fail(cursor);
    }
    *rowid = cursor->set->number << ROW_BITS | cursor->call.row;
    return SQLITE_OK;
}

bool table_function_register(sqlite3 *handle, const struct table_function *function,
                             struct host *host, struct error *error)
{
    /* Without xCreate, the table exists in every connection and can be stored in none. */
    static const sqlite3_module module = {
        .xConnect = connect_table,
        .xBestIndex = plan,
        .xDisconnect = disconnect_table,
        .xOpen = open_cursor,
        .xClose = close_cursor,
        .xFilter = filter,
        .xNext = next,
        .xEof = at_end,
        .xColumn = give_column,
        .xRowid = give_rowid,
    };
    struct binding *binding = malloc(sizeof *binding);
    if (binding == NULL)
        return FAIL_MEMORY(error);
    *binding = (struct binding){function, host};
    /* SQLite frees the binding even if this fails. */
    return sqlite3_create_module_v2(handle, function->name, &module, binding, free) == SQLITE_OK ||
           FAIL_MEMORY(error);
}
