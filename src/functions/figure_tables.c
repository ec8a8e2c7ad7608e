/* The walk over a selection as a table, figures_by_side and figures_in_grid:
 *     SELECT label, t, vertices FROM figures_by_side('octahedron', 72); */
#include <string.h>

#include "functions/functions.h"
#include "query/walk.h"
#include "write/notation.h"

enum { SIDE2, T, LABEL, M, BOX_X, BOX_Y, BOX_Z, OMEGA, ORIENTATIONS, VERTICES, COLUMNS };

static const char declaration[] =
    "side2 INTEGER, t INTEGER, label TEXT, m INTEGER, box_x INTEGER, box_y INTEGER, box_z INTEGER, "
    "omega INTEGER, orientations INTEGER, vertices TEXT";

struct rows {
    struct walk walk;
    int64_t numbers[COLUMNS]; /* of this row, or 0 until asked for; a join asks many times */
};

static bool read_shape(struct table_call *call, struct selection *selection)
{
    enum shape shape;
    if (!values_read_shape(call->arguments[0], &shape, &call->error))
        return false;
    *selection = selection_of_shape(shape);
    return true;
}

static bool begin_walk(struct table_call *call, const struct selection *selection)
{
    if (!catalog_read_sides(call->catalog, &call->error) ||
        !values_require(call->catalog, walk_need(call->catalog, selection), &call->error))
        return false;
    struct rows *rows = call->state;
    walk_open(&rows->walk, call->catalog, selection, &call->error);
    return true;
}

static bool begin_by_side(struct table_call *call)
{
    struct selection selection;
    if (!read_shape(call, &selection) ||
        !values_read_range(call->arguments[1], call->arguments[call->count - 1], "the squared side",
                           selection.last, &selection.first, &selection.last, &call->error))
        return false;
    selection.first = integer_max(selection.first, 1);
    return begin_walk(call, &selection);
}

static bool begin_in_grid(struct table_call *call)
{
    struct selection selection;
    return read_shape(call, &selection) &&
           values_read_grid(call->arguments[1], call->arguments[2], "n", MAX_CLASS_D,
                            &selection.grid, &call->error) &&
           begin_walk(call, &selection);
}

static bool next(struct table_call *call, bool *found)
{
    struct rows *rows = call->state;
    memset(rows->numbers, 0, sizeof rows->numbers);
    *found = walk_next(&rows->walk);
    return rows->walk.ok;
}

/* Finds no more of a figure than the column needs. */
static int64_t number_in(const struct specimen *specimen, int column)
{
    switch (column) {
    case SIDE2:
        return specimen->side2;
    case T:
        return specimen_dilation(specimen);
    case OMEGA:
        return specimen_omega(specimen);
    case ORIENTATIONS:
        return specimen->orientations;
    case BOX_Y:
        return specimen_box(specimen).y;
    case BOX_Z:
        return specimen_box(specimen).z;
    default: /* M and BOX_X */
        return specimen_box(specimen).x;
    }
}

static void give(const struct table_call *call, int column, sqlite3_context *context)
{
    struct rows *rows = call->state;
    const struct specimen *specimen = &rows->walk.specimen;
    if (column == VERTICES) {
        const struct figure vertices = specimen_vertices(specimen);
        values_give_text(context, notation_figure(&vertices).chars);
    } else if (column != LABEL) {
        if (rows->numbers[column] == 0)
            rows->numbers[column] = number_in(specimen, column);
        sqlite3_result_int64(context, rows->numbers[column]);
    } else if (shape_is_solid(specimen->shape)) {
        values_give_text(context, notation_label(specimen->record).chars);
    }
}

static void clear(void *state)
{
    (void)walk_close(&((struct rows *)state)->walk); /* next() has reported any failure */
}

#define TABLE_OF_FIGURES                                                                           \
    .declaration = declaration, .columns = COLUMNS, .least_arguments = 2, .reads_catalog = true,   \
    .state_bytes = sizeof(struct rows), .next = next, .give = give, .clear = clear

const struct table_function figure_tables_by_side = {
    .name = "figures_by_side",
    .usage = "(shape, side2) or (shape, first, last)",
    .most_arguments = 3,
    .begin = begin_by_side,
    TABLE_OF_FIGURES,
};

const struct table_function figure_tables_in_grid = {
    .name = "figures_in_grid",
    .usage = "(shape, n) or (shape, n, grid)",
    .most_arguments = 3,
    .begin = begin_in_grid,
    TABLE_OF_FIGURES,
};
