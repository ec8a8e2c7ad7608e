/* Functions of a regular figure, whose vertices come as a JSON list of points:
 *     SELECT copies(vertices, 100), ehrhart(vertices), identify(vertices) FROM octahedra; */
#include "functions/functions.h"
#include "write/notation.h"
#include "write/report.h"

/* The shapes that a function takes. */
struct domain {
    unsigned shapes;
    const char *name;
};

static const struct domain any_figure = {ALL_SHAPES, "a regular figure"},
                           any_solid = {ALL_SOLIDS, "a solid"},
                           an_octahedron = {SHAPE_BIT(SHAPE_OCTAHEDRON), "an octahedron"};

struct argument {
    struct figure vertices;
    enum shape shape;
    struct span span;
};

/* False after setting an error, and for NULL, which leaves the result NULL. */
static bool read_argument(sqlite3_context *context, sqlite3_value *value, struct domain domain,
                          struct argument *argument)
{
    if (values_have_null(1, &value))
        return false;
    struct error error;
    struct regular regular;
    if (!vertices_read(value, &argument->vertices, &regular, &error))
        return values_fail(context, error.message);
    argument->shape = regular.shape;
    argument->span = span_of_figure(&argument->vertices, regular.shape);
    return (domain.shapes & SHAPE_BIT(regular.shape)) != 0 ||
           values_fail(context, text_format("this function takes %s, but the points are a %s",
                                            domain.name, shapes[regular.shape].name)
                                    .chars);
}

void figures_copies(sqlite3_context *context, int count, sqlite3_value **values)
{
    struct argument figure;
    if (values_have_null(count, values) || !read_argument(context, values[0], any_figure, &figure))
        return;
    struct grid grid;
    struct error error;
    if (!values_read_any_grid(count - 1, values + 1, &grid, &error)) {
        values_fail(context, error.message);
        return;
    }
    struct orbit orbit;
    orbit_in_box(&figure.vertices, &orbit);
    const struct specimen specimen = {
        .shape = figure.shape, .span = figure.span, .orientations = orbit_orientations(&orbit)};
    values_give(context, grid_copies(&grid, &specimen));
}

void figures_least_size(sqlite3_context *context, int count, sqlite3_value **values)
{
    struct argument figure;
    if (values_have_null(count, values) || !read_argument(context, values[0], any_figure, &figure))
        return;
    enum grid_kind kind;
    struct error error;
    if (!values_read_grid_kind(count > 1 ? values[1] : NULL, &kind, &error)) {
        values_fail(context, error.message);
        return;
    }
    const int64_t n = grid_least_size(kind, &figure.span, figure.shape);
    if (n != NO_SIZE)
        sqlite3_result_int64(context, n);
}

void figures_ehrhart(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    struct argument figure;
    if (!read_argument(context, values[0], any_figure, &figure))
        return;
    const struct ehrhart ehrhart = ehrhart_of(&figure.span, figure.shape);
    const struct text list = ehrhart_list(&ehrhart);
    values_note_large(sqlite3_user_data(context), list.chars);
    values_give_text(context, list.chars);
}

void figures_ehrhart_coefficient(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    struct argument figure;
    int128 power;
    if (!read_argument(context, values[0], any_figure, &figure) ||
        !values_integer(context, values[1], &power))
        return;
    if (power < 0) {
        values_fail(context, "ehrhart(vertices, i) needs a power i from 0 on");
        return;
    }
    const struct ehrhart ehrhart = ehrhart_of(&figure.span, figure.shape);
    const int128 sixths = power <= ehrhart.degree ? ehrhart.sixths[power] : 0;
    values_note_large(sqlite3_user_data(context), wide_text(sixths / 6).chars);
    if (sixths % 6 == 0 && sixths / 6 >= INT64_MIN && sixths / 6 <= INT64_MAX)
        values_give(context, sixths / 6);
    else
        sqlite3_result_double(context, (double)((long double)sixths / 6));
}

void figures_lattice_points(sqlite3_context *context, int count, sqlite3_value **values)
{
    struct argument figure;
    int128 t = 1, points;
    if (!read_argument(context, values[0], any_figure, &figure) ||
        (count > 1 && !values_integer(context, values[1], &t)))
        return;
    const struct ehrhart ehrhart = ehrhart_of(&figure.span, figure.shape);
    if (t < 0)
        values_fail(context, "the dilation t cannot be negative");
    else if (ehrhart_at(&ehrhart, t, &points))
        values_give(context, points);
    else
        values_fail(context, "integer overflow: the number of points needs more than 128 bits");
}

void figures_dual_cube(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    struct argument octahedron;
    if (!read_argument(context, values[0], an_octahedron, &octahedron))
        return;
    const struct figure cube =
        frame_dual_cube(&octahedron.span.frame, figure_centre(&octahedron.vertices));
    values_give_text(context, notation_figure(&cube).chars);
}

void figures_rotation_angle(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    struct argument solid;
    if (read_argument(context, values[0], any_solid, &solid))
        sqlite3_result_double(context, rotation_of(&solid.span.frame).degrees);
}

/* The angle 0 has no axis, and leaves the result NULL. */
void figures_rotation_axis(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    struct argument solid;
    if (!read_argument(context, values[0], any_solid, &solid))
        return;
    const struct rotation rotation = rotation_of(&solid.span.frame);
    if (rotation.sigma > 1)
        values_give_text(context, notation_point(rotation.axis).chars);
}

/* A label never changes. So the side that was read last is kept, for the rows that follow. */
static bool find_idx(sqlite3_context *context, struct class_record *record, struct error *error)
{
    struct side_classes *side = &((struct identify_data *)sqlite3_user_data(context))->side;
    struct catalog catalog = {0};
    const bool ok = side->d == record->d ||
                    (catalog_find(&catalog, sqlite3_context_db_handle(context), error) &&
                     catalog_read_sides(&catalog, error) &&
                     values_require(&catalog, need_sides(record->d, record->d), error) &&
                     side_classes_read(side, &catalog.database, record->d, error));
    catalog_close(&catalog);
    record->idx = ok ? side_classes_idx(side, record) : 0;
    return ok;
}

/* As in the command, a catalog that is missing or too short only leaves the label unknown. */
void figures_identify(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    struct argument figure;
    if (!read_argument(context, values[0], any_figure, &figure))
        return;
    struct description description;
    struct class_record record = {0};
    struct error note;
    if (!description_of(&figure.vertices, &description, &note) ||
        (description.is_solid && description_class(&description, &record, &note) &&
         !find_idx(context, &record, &note) && note.kind != ERROR_NEEDS_BUILD &&
         note.kind != ERROR_WRONG_FILE)) {
        values_fail(context, note.message);
        sqlite3_result_error_code(context, values_code(&note));
        return;
    }
    struct json json = report_object(&(struct report){.description = &description,
                                                      .record = record.idx != 0 ? &record : NULL,
                                                      .why_no_label = note.message,
                                                      .grid = -1});
    char *text = json_print(&json);
    if (text == NULL) {
        sqlite3_result_error_nomem(context);
        return;
    }
    values_note_large(((struct identify_data *)sqlite3_user_data(context))->host, text);
    sqlite3_result_text(context, text, -1, json_free);
}
