/* To SQLite, such a function is a virtual table whose arguments are conditions on hidden columns:
 * see "The Virtual Table Mechanism Of SQLite", section 2.1.2, at sqlite.org. */
#include "functions/figure_tables.h"

#include <stdlib.h>

#include "functions/values.h"
#include "query/walk.h"
#include "write/notation.h"

enum column { SIDE2, T, LABEL, M, BOX_X, BOX_Y, BOX_Z, OMEGA, ORIENTATIONS, VERTICES, ARGUMENTS };

#define MAX_ARGUMENTS 3

/* A hidden column named `n` or `shape` would capture that name in the user's query. */
#define DECLARATION(last_argument)                                                                 \
    "CREATE TABLE x (side2 INTEGER, t INTEGER, label TEXT, m INTEGER, box_x INTEGER, "             \
    "box_y INTEGER, box_z INTEGER, omega INTEGER, orientations INTEGER, vertices TEXT, "           \
    "argument_1 HIDDEN, argument_2 HIDDEN" last_argument ")"

struct function {
    const char *name, *usage, *declaration;

    /* Narrows a selection of one shape by the one or two arguments after the shape. */
    bool (*select)(sqlite3_value **values, int count, struct selection *selection,
                   struct error *error);
};

struct figure_table {
    sqlite3_vtab base;
    sqlite3 *handle;
    const struct function *function;
};

struct figure_cursor {
    sqlite3_vtab_cursor base;
    struct catalog catalog; /* found once, and then kept for each set of arguments of a join */
    struct walk walk;
    sqlite3_value *arguments[MAX_ARGUMENTS];
    struct error error;
    bool has_row;
    int64_t row;
};

static bool select_sides(sqlite3_value **values, int count, struct selection *selection,
                         struct error *error)
{
    const int64_t most = selection->last;
    int64_t first;
    if (!values_read_up_to(values[0], "the squared side", most, &first, error) ||
        !values_read_up_to(values[count - 1], "the squared side", most, &selection->last, error))
        return false;
    selection->first = integer_max(first, 1);
    return first <= selection->last || FAIL(error, "the range of squared sides runs backwards");
}

static bool select_grid(sqlite3_value **values, int count, struct selection *selection,
                        struct error *error)
{
    (void)count;
    return values_read_up_to(values[0], "n", MAX_CLASS_D, &selection->fits, error);
}

static struct function functions[] = {
    {"figures_by_side", "(shape, side2) or (shape, first, last)",
     DECLARATION(", argument_3 HIDDEN"), select_sides},
    {"figures_in_grid", "(shape, n)", DECLARATION(""), select_grid},
};

static int connect_table(sqlite3 *handle, void *context, int count, const char *const *words,
                         sqlite3_vtab **result, char **message)
{
    (void)count;
    (void)words;
    (void)message;
    const struct function *function = context;
    int code = sqlite3_declare_vtab(handle, function->declaration);
    if (code == SQLITE_OK)
        code = sqlite3_vtab_config(handle, SQLITE_VTAB_INNOCUOUS);
    if (code != SQLITE_OK)
        return code;
    struct figure_table *table = malloc(sizeof *table);
    if (table == NULL)
        return SQLITE_NOMEM;
    *table = (struct figure_table){.handle = handle, .function = function};
    *result = &table->base;
    return SQLITE_OK;
}

static int disconnect_table(sqlite3_vtab *table)
{
    free(table);
    return SQLITE_OK;
}

/* Passes the arguments on in order. A plan in which one is not yet known is refused, so a join puts
 * the table that gives it first. SQLite also asks about each part of an OR, without the arguments;
 * so one that is missing makes a plan dear, and is an error only in filter(). */
static int plan(sqlite3_vtab *table, sqlite3_index_info *info)
{
    (void)table;
    int given = 0;
    for (int argument = 0; argument == given && argument < MAX_ARGUMENTS; argument++) {
        bool named = false;
        for (int i = 0; argument == given && i < info->nConstraint; i++) {
            const struct sqlite3_index_constraint *condition = &info->aConstraint[i];
            if (condition->iColumn != ARGUMENTS + argument ||
                condition->op != SQLITE_INDEX_CONSTRAINT_EQ)
                continue;
            named = true;
            if (condition->usable != 0)
                info->aConstraintUsage[i] = (struct sqlite3_index_constraint_usage){++given, 1};
        }
        if (named && argument == given)
            return SQLITE_CONSTRAINT;
    }
    info->estimatedCost = given >= 2 ? 1e3 : 1e30;
    info->estimatedRows = 1000;
    return SQLITE_OK;
}

static int open_cursor(sqlite3_vtab *table, sqlite3_vtab_cursor **result)
{
    (void)table;
    struct figure_cursor *cursor = calloc(1, sizeof *cursor);
    if (cursor == NULL)
        return SQLITE_NOMEM;
    *result = &cursor->base;
    return SQLITE_OK;
}

/* The hidden columns give the arguments back. False without memory. */
static bool keep_arguments(struct figure_cursor *cursor, sqlite3_value **values, int count)
{
    bool kept = true;
    for (int i = 0; i < MAX_ARGUMENTS; i++) {
        sqlite3_value_free(cursor->arguments[i]);
        cursor->arguments[i] = i < count ? sqlite3_value_dup(values[i]) : NULL;
        kept &= i >= count || cursor->arguments[i] != NULL;
    }
    return kept;
}

static int close_cursor(sqlite3_vtab_cursor *base)
{
    struct figure_cursor *cursor = (struct figure_cursor *)base;
    keep_arguments(cursor, NULL, 0);
    walk_close(&cursor->walk);
    catalog_close(&cursor->catalog);
    free(cursor);
    return SQLITE_OK;
}

static int fail(sqlite3_vtab *base, const struct error *error)
{
    const struct figure_table *table = (struct figure_table *)base;
    sqlite3_free(base->zErrMsg);
    base->zErrMsg = sqlite3_mprintf("%s: %s", table->function->name, error->message);
    return base->zErrMsg != NULL ? SQLITE_ERROR : SQLITE_NOMEM;
}

static int next(sqlite3_vtab_cursor *base)
{
    struct figure_cursor *cursor = (struct figure_cursor *)base;
    cursor->row++;
    cursor->has_row = walk_next(&cursor->walk);
    return cursor->walk.ok ? SQLITE_OK : fail(base->pVtab, &cursor->error);
}

static bool begin(struct figure_cursor *cursor, sqlite3_value **values, int count,
                  struct error *error)
{
    const struct figure_table *table = (struct figure_table *)cursor->base.pVtab;
    enum shape shape;
    if (count < 2)
        return FAIL(error, "give it the arguments %s", table->function->usage);
    if (!values_read_shape(values[0], &shape, error))
        return false;
    struct selection selection = selection_of_shape(shape);
    struct catalog *catalog = &cursor->catalog;
    if (!table->function->select(values + 1, count - 1, &selection, error) ||
        (catalog->holder == NULL && !catalog_find(catalog, table->handle, error)) ||
        !catalog_read_sides(catalog, error))
        return false;

    const struct need need = walk_need(&catalog->sides, &selection);
    if (!catalog_require(catalog, need, error)) {
        error_append(error, "; extend that file with octdb build %s",
                     catalog_build_options(catalog, need).chars);
        return false;
    }
    walk_close(&cursor->walk);
    walk_open(&cursor->walk, catalog, &selection, &cursor->error);
    cursor->row = 0;
    return keep_arguments(cursor, values, count) || FAIL_MEMORY(error);
}

static int filter(sqlite3_vtab_cursor *base, int number, const char *text, int count,
                  sqlite3_value **values)
{
    (void)number;
    (void)text;
    struct error error;
    return begin((struct figure_cursor *)base, values, count, &error) ? next(base)
                                                                      : fail(base->pVtab, &error);
}

static int at_end(sqlite3_vtab_cursor *base)
{
    return !((struct figure_cursor *)base)->has_row;
}

static int give_column(sqlite3_vtab_cursor *base, sqlite3_context *context, int column)
{
    const struct figure_cursor *cursor = (struct figure_cursor *)base;
    const struct specimen *specimen = &cursor->walk.specimen;
    const int64_t numbers[ARGUMENTS] = {
        [SIDE2] = specimen->side2, [T] = specimen->t,
        [M] = specimen->box.x,     [BOX_X] = specimen->box.x,
        [BOX_Y] = specimen->box.y, [BOX_Z] = specimen->box.z,
        [OMEGA] = specimen->omega, [ORIENTATIONS] = specimen_orientations(specimen),
    };
    if (column == VERTICES)
        values_give_text(context, notation_figure(&specimen->vertices).chars);
    else if (column == LABEL && shape_is_solid(specimen->shape))
        values_give_text(context, notation_label(specimen->record).chars);
    else if (column != LABEL && column < ARGUMENTS)
        sqlite3_result_int64(context, numbers[column]);
    else if (column != LABEL && cursor->arguments[column - ARGUMENTS] != NULL)
        sqlite3_result_value(context, cursor->arguments[column - ARGUMENTS]);
    return SQLITE_OK; /* what was given no value is NULL */
}

static int give_row(sqlite3_vtab_cursor *base, sqlite3_int64 *row)
{
    *row = ((struct figure_cursor *)base)->row;
    return SQLITE_OK;
}

int figure_tables_register(sqlite3 *handle)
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
        .xRowid = give_row,
    };
    int code = SQLITE_OK;
    for (size_t i = 0; code == SQLITE_OK && i < COUNT_OF(functions); i++)
        code = sqlite3_create_module(handle, functions[i].name, &module, &functions[i]);
    return code;
}
