/* octdb show */
#include <inttypes.h>

#include "catalog/rows/class_rows.h"
#include "cli/advice.h"
#include "cli/describe.h"
#include "cli/open.h"

static bool find_class(const struct request *request, struct class_record *record,
                       struct error *error)
{
    int64_t d, idx;
    if (!arguments_label(request->options->operand, &d, &idx, error))
        return false;
    struct catalog catalog;
    struct side_classes side = {0};
    bool found = open_catalog(request, &catalog, error) &&
                 advice_require(&catalog, need_sides(d, d), error) &&
                 side_classes_read(&side, &catalog.database, d, error);
    if (found && idx > side.census.classes)
        found = FAIL(error,
                     "there is no class d%" PRId64 ".%" PRId64
                     ": the last of that side is d%" PRId64 ".%" PRId64,
                     d, idx, d, side.census.classes);
    if (found)
        *record = side.records[idx - 1];
    side_classes_clear(&side);
    catalog_close(&catalog);
    return found;
}

static bool read_solid(const struct options *options, enum shape *shape, struct error *error)
{
    *shape = SHAPE_OCTAHEDRON;
    return options_shape(options, shape, error) &&
           (shape_is_solid(*shape) ||
            FAIL_USAGE(error,
                       "%s have no labels; give octdb identify the vertices that octdb list "
                       "--shape %s shows",
                       shapes[*shape].plural, shapes[*shape].name));
}

static bool run(const struct request *request, struct error *error)
{
    enum shape shape;
    struct class_record record;
    struct description description;
    struct report report = {.description = &description, .record = &record};
    if (!read_solid(request->options, &shape, error) ||
        !describe_read_options(request->options, &report, error) ||
        !find_class(request, &record, error))
        return false;

    const struct specimen specimen = {
        .shape = shape, .span.frame = class_frame(&record), .i = 1, .record = &record};
    struct figure vertices = specimen_vertices(&specimen);
    int64_t t = 1;
    if (!options_number(request->options, OPTION_SCALE,
                        (struct range){1, MAX_COORDINATE / figure_extent(&vertices).at[0]}, &t,
                        error))
        return false;
    figure_dilate(&vertices, t);
    return description_of(&vertices, &description, error) && describe(request, &report, error);
}

const struct command command_show = {
    .name = "show",
    .summary = "describe or draw one class",
    .help = "Usage: octdb show LABEL [--shape S] [--scale T] [--grid N] [--orbit]\n"
            "                  [--format F] [--view AZ,EL] [--dual] [--overlay] [--bare]\n"
            "\n"
            "Describes an octahedron, or the cube or tetrahedron on the same frame: its side,\n"
            "volume, box, vertices, lattice points and rotation, and the number N(O,k) of its\n"
            "copies in {0..k}^3. With svg it draws it, and with off it writes a mesh. LABEL\n"
            "is written d13.2 or 13.2.\n",
    .example = "  octdb show d13.2\n"
               "  octdb show d3.1 --dual --view 20,15 --format svg > dual.svg\n"
               "  octdb show d3.1 --shape cube --orbit --overlay --format svg > orbit.svg\n",
    .operand = "a label such as d13.2",
    .options = DESCRIBE_OPTIONS | OPTION_BIT(OPTION_SHAPE) | OPTION_BIT(OPTION_SCALE),
    .only_solids = true,
    .formats = DESCRIBE_FORMATS,
    .default_format = FORMAT_TEXT,
    .run = run,
};
