/* The steps from a figure down to its points, images_of, copies_of and vertices_of:
 *     SELECT x, y, z FROM copies_of('[[1,0,0],[0,1,0],[0,0,1]]', 2), vertices_of(copy); */
#include "functions/functions.h"
#include "geometry/copies.h"
#include "write/notation.h"

static bool read_figure(struct table_call *call, struct figure *figure)
{
    return vertices_read(call->arguments[0], figure, &(struct regular){0}, &call->error);
}

struct placing {
    struct copies copies;
    struct figure figure; /* of the current row */
};

static void give_figure(const struct table_call *call, int column, sqlite3_context *context)
{
    (void)column;
    const struct placing *placing = call->state;
    values_give_text(context, notation_figure(&placing->figure).chars);
}

/* The images are the same in any grid. */
static bool begin_images(struct table_call *call)
{
    struct placing *placing = call->state;
    if (!read_figure(call, &placing->figure))
        return false;
    copies_begin(&placing->copies, &placing->figure, &(struct grid){0});
    return true;
}

static bool next_image(struct table_call *call, bool *found)
{
    struct placing *placing = call->state;
    *found = call->row <= placing->copies.count;
    if (*found)
        placing->figure = placing->copies.images[call->row - 1];
    return true;
}

const struct table_function copy_tables_images = {
    .name = "images_of",
    .usage = "(vertices)",
    .declaration = "image TEXT",
    .columns = 1,
    .least_arguments = 1,
    .most_arguments = 1,
    .nullable = 1,
    .state_bytes = sizeof(struct placing),
    .begin = begin_images,
    .next = next_image,
    .give = give_figure,
};

static bool begin_copies(struct table_call *call)
{
    struct placing *placing = call->state;
    struct grid grid;
    if (!read_figure(call, &placing->figure) ||
        !values_read_any_grid(call->count - 1, call->arguments + 1, &grid, &call->error))
        return false;
    copies_begin(&placing->copies, &placing->figure, &grid);
    return true;
}

static bool next_copy(struct table_call *call, bool *found)
{
    struct placing *placing = call->state;
    *found = copies_next(&placing->copies, &placing->figure);
    return true;
}

const struct table_function copy_tables_copies = {
    .name = "copies_of",
    .usage = "(vertices, n), (vertices, n, grid) or (vertices, x, y, z)",
    .declaration = "copy TEXT",
    .columns = 1,
    .least_arguments = 2,
    .most_arguments = 4,
    .nullable = 1,
    .state_bytes = sizeof(struct placing),
    .begin = begin_copies,
    .next = next_copy,
    .give = give_figure,
};

static bool begin_vertices(struct table_call *call)
{
    return read_figure(call, call->state);
}

static bool next_vertex(struct table_call *call, bool *found)
{
    const struct figure *figure = call->state;
    *found = call->row <= figure->count;
    return true;
}

static void give_vertex(const struct table_call *call, int column, sqlite3_context *context)
{
    const struct figure *figure = call->state;
    sqlite3_result_int64(context, figure->points[call->row - 1].at[column]);
}

const struct table_function copy_tables_vertices = {
    .name = "vertices_of",
    .usage = "(vertices)",
    .declaration = "x INTEGER, y INTEGER, z INTEGER",
    .columns = 3,
    .least_arguments = 1,
    .most_arguments = 1,
    .nullable = 1,
    .state_bytes = sizeof(struct figure),
    .begin = begin_vertices,
    .next = next_vertex,
    .give = give_vertex,
};
