/* octdb info */
#include <inttypes.h>

#include "catalog/file/file.h"
#include "cli/advice.h"
#include "cli/open.h"
#include "query/count.h"
#include "write/json.h"

static struct json slanted_counts(const struct coverage *coverage)
{
    struct json grids = {0};
    for (enum grid_kind grid = GRID_TETRAHEDRON; grid <= GRID_OCTAHEDRON; grid++) {
        struct json counts = {0};
        for (enum shape shape = 0; shape < SHAPE_COUNT; shape++)
            json_add(&counts, shapes[shape].name, CELL_NUMBER,
                     wide_text(coverage->counts_upto[key_of(grid, shape)]).chars);
        json_add_object(&grids, grid_name((int)grid), counts);
    }
    return grids;
}

static bool write_json(const struct request *request, const struct catalog *catalog, int64_t bytes,
                       struct error *error)
{
    const struct coverage *coverage = &catalog->coverage;
    struct json json = {0};
    json_add(&json, "catalog", CELL_TEXT, request->path);
    json_add(&json, "format_version", CELL_NUMBER, wide_text(coverage->version).chars);
    json_add(&json, "size_bytes", CELL_NUMBER, wide_text(bytes).chars);
    json_add(&json, "classes_upto", CELL_NUMBER, wide_text(coverage->classes_upto).chars);
    json_add(&json, "classes", CELL_COUNT, wide_text(coverage->classes).chars);
    struct text names[SHAPE_COUNT], reaches[SHAPE_COUNT]; /* they must outlive the object */
    for (enum shape shape = 0; shape < SHAPE_COUNT; shape++) {
        names[shape] = text_format("%s_upto", shapes[shape].name);
        json_add(&json, names[shape].chars, CELL_NUMBER,
                 wide_text(coverage->counts_upto[key_of(GRID_CUBE, shape)]).chars);
        reaches[shape] = text_format("%s_reach", shapes[shape].name);
        json_add(&json, reaches[shape].chars, CELL_NUMBER,
                 wide_text(count_reach(catalog, key_of(GRID_CUBE, shape))).chars);
    }
    if (catalog->sides.last == coverage->classes_upto)
        json_add(&json, "further_sides", CELL_LIST, "[]");
    for (int64_t d = coverage->classes_upto + 1; d <= catalog->sides.last; d++)
        if (catalog->sides.has[d])
            json_append_cell(&json, "further_sides", CELL_NUMBER, wide_text(d).chars);
    json_add_object(&json, "slanted_counts", slanted_counts(coverage));
    return json_write_document(&json, request->output, error);
}

static bool write_text(const struct request *request, const struct catalog *catalog, int64_t bytes,
                       struct error *error)
{
    const struct coverage *coverage = &catalog->coverage;
    output_format(request->output,
                  "catalog     %s\n"
                  "format      version %" PRId64 "\n"
                  "size        %" PRId64 " bytes\n"
                  "classes     %" PRId64 ", complete up to d = %" PRId64 "\n",
                  request->path, coverage->version, bytes, coverage->classes,
                  coverage->classes_upto);
    for (enum shape shape = 0; shape < SHAPE_COUNT; shape++)
        output_format(request->output, "%-12scounted up to n = %" PRId64 "\n", shapes[shape].plural,
                      coverage->counts_upto[key_of(GRID_CUBE, shape)]);
    output_format(request->output, "covers      %s\n", advice_describe_sides(catalog).chars);
    output_text(request->output,
                "reach       the counts above are stored; with its classes too, it counts\n");
    for (enum shape shape = 0; shape < SHAPE_COUNT; shape++)
        output_format(request->output, "            %s to n = %" PRId64 "\n", shapes[shape].plural,
                      count_reach(catalog, key_of(GRID_CUBE, shape)));
    for (enum key key = 0; key < KEY_COUNT; key++)
        if (grid_is_slanted(key_grid(key)) && coverage->counts_upto[key] > 0)
            output_format(request->output, "stored      %s, counted up to n = %" PRId64 "\n",
                          key_name(key).chars, coverage->counts_upto[key]);
    return output_check(request->output, error);
}

static bool run(const struct request *request, struct error *error)
{
    struct catalog catalog;
    int64_t bytes = 0;
    const bool ok =
        open_catalog(request, &catalog, error) && advice_require(&catalog, need_catalog(), error) &&
        file_size(&catalog.database, &bytes, error) &&
        (request->format == FORMAT_JSON ? write_json : write_text)(request, &catalog, bytes, error);
    catalog_close(&catalog);
    return ok;
}

const struct command command_info = {
    .name = "info",
    .summary = "show the catalog's coverage, format and size",
    .help = "Usage: octdb info [--format F]\n"
            "\n"
            "Shows the catalog's format version and size, which sides it covers, and the\n"
            "counts that it stores in each grid. Its reach is how far count then answers in\n"
            "the cubic grid.\n",
    .example = "  octdb info\n",
    .formats = FORMAT_BIT(FORMAT_TEXT) | FORMAT_BIT(FORMAT_JSON),
    .default_format = FORMAT_TEXT,
    .run = run,
};
