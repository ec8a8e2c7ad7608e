/* octdb verify */
#include "query/verify.h"

#include <inttypes.h>

#include "cli/advice.h"
#include "cli/open.h"
#include "cli/progress.h"

static void show_progress(void *context, int64_t d)
{
    progress_update(context, d);
}

static const char *why_unchecked(enum key key)
{
    if (key_grid(key) != GRID_CUBE)
        return "They were built without classes";
    return key_follows_classes(key) ? "They reach past the stored classes"
                                    : "Polygons have no stored classes";
}

static void write_unchecked(const struct coverage *coverage, enum grid_kind grid,
                            struct output *output)
{
    for (enum shape shape = 0; shape < SHAPE_COUNT; shape++) {
        const enum key key = key_of(grid, shape);
        const int64_t checked = key_follows_classes(key) ? coverage->classes_upto : 0;
        if (coverage->counts_upto[key] > checked)
            output_format(output,
                          "Not checked: the counts of %s for %" PRId64 " < n <= %" PRId64 ".\n"
                          "  %s, so verify cannot derive them.\n"
                          "  Their sums do match the checksums from when they were built.\n",
                          key_name(key).chars, checked, coverage->counts_upto[key],
                          why_unchecked(key));
    }
}

static void write_findings(const struct catalog *catalog, struct output *output)
{
    const struct coverage *coverage = &catalog->coverage;
    const int64_t upto = coverage->classes_upto;
    if (catalog->sides.last == 0)
        output_text(
            output,
            "The catalog stores no classes. Its tables and views are as octdb creates them.\n");
    else if (upto > 0)
        output_format(output,
                      "Verified %" PRId64 " classes, all there are with d <= %" PRId64 ":\n"
                      "  each row is a regular, irreducible octahedron in canonical form\n"
                      "  its derived columns are right, and labels are in order with no repeats\n"
                      "  each side has the right number of classes, and psi(d) orientations\n"
                      "  the box sums of all three solids equal the sums of the rows\n"
                      "  the tables and views are as octdb creates them\n"
                      "So the counts of octahedra, cubes and tetrahedra are exact for n <= %" PRId64
                      ".\n",
                      coverage->classes, upto, upto);
    write_unchecked(coverage, GRID_CUBE, output);
    if (catalog->sides.last > upto)
        output_format(output,
                      "Verified the rows and the completeness of each further side.\n  The catalog "
                      "covers %s.\n",
                      advice_describe_sides(catalog).chars);
    write_unchecked(coverage, GRID_TETRAHEDRON, output);
    write_unchecked(coverage, GRID_OCTAHEDRON, output);
}

static bool run(const struct request *request, struct error *error)
{
    struct catalog catalog;
    bool ok =
        open_catalog(request, &catalog, error) && advice_require(&catalog, need_catalog(), error);
    if (ok) {
        struct progress progress = progress_begin("d", 0, catalog.sides.last, false);
        ok = verify_catalog(&catalog, show_progress, &progress, error);
        progress_end(&progress);
        if (ok)
            write_findings(&catalog, request->output);
        else if (error->kind == ERROR_NEEDS_BUILD)
            error_append(error, "%s", advice_for(&catalog, need_catalog()).chars);
        else
            database_name_indexes(&catalog.database, error);
    }
    catalog_close(&catalog);
    return ok;
}

const struct command command_verify = {
    .name = "verify",
    .summary = "check a catalog from its stored data alone",
    .help = "Usage: octdb verify\n"
            "\n"
            "Checks every row against the definitions, every side against two formulas for\n"
            "completeness, and the box sums against the rows. It says what that establishes,\n"
            "or names the first flaw and exits with 1.\n",
    .example = "  octdb verify\n",
    .run = run,
};
