/* octdb list */
#include <inttypes.h>

#include "cli/advice.h"
#include "cli/open.h"
#include "cli/terminal.h"
#include "draw/drawing.h"
#include "geometry/copies.h"
#include "number/primes.h"
#include "query/walk.h"
#include "write/listing.h"

#define MAX_LIMIT INT64_C(1000000000000)

struct list {
    const struct request *request;
    struct catalog catalog;
    struct list_scope scope;
    struct drawing_options drawing;
    int64_t rows, limit;

    struct walk walk;
    struct copies copies; /* with --copies, those of the walk's current class */
    struct figure copy;   /* the current one of them */
};

/* Moves to the next selected row. False at the end, at the limit, and after a failure. */
static bool next_row(struct list *list)
{
    struct walk *walk = &list->walk;
    while (!(walk->ok && copies_next(&list->copies, &list->copy))) {
        if (!walk_next(walk))
            return false;
        if (!list->scope.copies)
            break;
        const struct figure figure = span_figure(&walk->specimen.span, walk->specimen.shape);
        copies_begin(&list->copies, &figure, &list->scope.selection.grid);
    }
    list->scope.cut = list->rows == list->limit;
    list->rows += !list->scope.cut;
    return !list->scope.cut;
}

static bool write_table(struct list *list, struct error *error)
{
    struct listing listing = {
        .table = {.output = list->request->output, .style = list->request->rows},
        .selection = &list->scope.selection,
        .kind = list->scope.copies ? LISTING_COPIES : LISTING_CLASSES};
    walk_open(&list->walk, &list->catalog, &list->scope.selection, error);
    list->walk.ok = listing_begin(&listing, error);
    while (next_row(list))
        list->walk.ok = listing_row(&listing, &list->walk.specimen, &list->copy, error);
    const bool ok = walk_close(&list->walk) && table_end(&listing.table, error);
    table_clear(&listing.table);
    return ok;
}

static bool write_gallery(struct list *list, struct error *error)
{
    struct gallery gallery = {.scope = &list->scope};
    walk_open(&list->walk, &list->catalog, &list->scope.selection, error);
    while (next_row(list))
        if (gallery.count < MAX_GALLERY)
            drawing_add(&gallery, &list->walk.specimen, list->scope.copies ? &list->copy : NULL);
        else
            list->walk.ok = FAIL(error,
                                 "a drawing holds at most %d figures, and the list has more; "
                                 "select fewer, or add --limit %d",
                                 MAX_GALLERY, MAX_GALLERY);
    return walk_close(&list->walk) &&
           drawing_gallery(&gallery, &list->drawing, list->request->output, error);
}

/* A face's k has k^2 = m^2 - mn + n^2 for a multiplier (m, n). A prime that is 2 mod 3 divides that
 * only if it divides m and n, and the octahedron is then reducible. */
static bool can_occur(int64_t k)
{
    const struct factorisation factors = primes_factor((int32_t)k);
    for (int i = 0; i < factors.count; i++)
        if (factors.prime[i] % 3 == 2)
            return false;
    return true;
}

/* Says where a list ends early, or why it is empty. */
static void tell_end(const struct list *list)
{
    const struct selection *selection = &list->scope.selection;
    const struct catalog *catalog = &list->catalog;
    if (list->scope.cut)
        terminal_notice("--limit cut the list after %" PRId64 " row%s; there are more", list->rows,
                        list->rows == 1 ? "" : "s");
    else if (selection->k != 0 && !can_occur(selection->k))
        terminal_notice("no class has this k, because it has a prime factor that is 2 mod 3");
    else if (list->scope.end == END_OF_CATALOG && !shape_is_solid(selection->shape))
        terminal_notice("the list ends where the catalog does, at the squared side %" PRId64,
                        selection->last);
    else if (list->scope.end == END_AFTER_GAPS)
        terminal_notice("the list has gaps, since the catalog covers %s",
                        advice_describe_sides(catalog).chars);
    else if (list->scope.end == END_OF_CATALOG)
        terminal_notice("the list ends where the catalog does, at d = %" PRId64,
                        catalog->sides.last);
}

/* Says so if the list leaves out a dilation that meets its conditions. One whose rows cannot be
 * read is left out too, which is no fault of the list. */
static void tell_dilations(const struct list *list)
{
    if (list->scope.selection.dilations != ONLY_IRREDUCIBLE)
        return;
    struct selection others = list->scope.selection;
    others.dilations = ONLY_DILATED;
    struct walk walk;
    struct error unreadable;
    walk_open(&walk, &list->catalog, &others, &unreadable);
    const bool found = walk_next(&walk);
    const bool left_out = !walk_close(&walk) || found;
    const bool is_even = shape_is_solid(others.shape) && others.first == others.last &&
                         shape_last_d(others.shape, others.last) % 2 == 0;
    if (left_out)
        terminal_notice("%s; --dilations adds the reducible %s, which are left out",
                        is_even ? "no irreducible class has an even d"
                                : "the list has only irreducible classes",
                        shapes[others.shape].plural);
}

static bool read_list(const struct options *options, struct list *list, struct error *error)
{
    struct selection *selection = &list->scope.selection;
    if (!options_selection(options, selection, error))
        return false;
    list->scope.copies = options_has(options, OPTION_COPIES);
    if (!list->scope.copies && !options_has(options, OPTION_DILATIONS))
        selection->dilations = ONLY_IRREDUCIBLE;
    if (!shape_is_solid(selection->shape) && options_has(options, OPTION_K))
        return FAIL_USAGE(error, "--k is for the solids; drop it to list %s",
                          shapes[selection->shape].plural);
    return options_drawing(options, selection->shape, &list->drawing, error) &&
           (!options_has(options, OPTION_FITS) ||
            options_grid(options, options->values[OPTION_FITS], "--fits", MAX_CLASS_D,
                         &selection->grid, NULL, error)) &&
           options_number(options, OPTION_K, (struct range){1, MAX_SIDE_D}, &selection->k, error) &&
           options_number(options, OPTION_LIMIT, (struct range){0, MAX_LIMIT}, &list->limit, error);
}

/* A list without bounds has the solids of every covered side. A polygon may need any side up to its
 * own, so its list ends at the first gap. */
static bool open_list(struct list *list, struct error *error)
{
    struct selection *selection = &list->scope.selection;
    struct catalog *catalog = &list->catalog;
    const struct options *options = list->request->options;
    if (!open_catalog(list->request, catalog, error))
        return false;
    if (selection->by_side || options_has(options, OPTION_FITS))
        return advice_require(catalog, walk_need(catalog, selection), error);
    if (!advice_require(catalog, need_catalog(), error))
        return false;
    int64_t last = 0;
    while (last < catalog->sides.last &&
           (shape_is_solid(selection->shape) || catalog->sides.has[last + 1]))
        last++;
    selection->last = shape_side2(selection->shape, last);
    list->scope.end = shape_is_solid(selection->shape) && last > catalog->coverage.classes_upto
                          ? END_AFTER_GAPS
                          : END_OF_CATALOG;
    return last > 0 || advice_require(catalog, need_classes(1), error);
}

static bool run(const struct request *request, struct error *error)
{
    struct list list = {.request = request, .limit = MAX_LIMIT};
    const bool ok = read_list(request->options, &list, error) && open_list(&list, error) &&
                    (request->format == FORMAT_SVG ? write_gallery : write_table)(&list, error) &&
                    output_flush(request->output, error);
    if (ok) {
        if (list.rows == 0 && !list.scope.cut)
            terminal_notice("the list is empty: it found no %s%s that meets its conditions",
                            list.scope.selection.dilations == ONLY_IRREDUCIBLE ? "irreducible "
                                                                               : "",
                            shapes[list.scope.selection.shape].name);
        tell_dilations(&list);
        tell_end(&list);
    }
    catalog_close(&list.catalog);
    return ok;
}

_Static_assert(MAX_GALLERY == 36, "the help states it");

const struct command command_list = {
    .name = "list",
    .summary = "list, export or draw figures by shape, side or grid",
    .help = "Usage: octdb list [--shape S] [--d D|A..B] [--side2 Q|A..B] [--k K]\n"
            "                  [--fits N [--in GRID] | --fits AxBxC] [--dilations] [--copies]\n"
            "                  [--limit L] [--format F] [--view AZ,EL] [--bare]\n"
            "\n"
            "Lists the irreducible classes that meet all the conditions: solids in label\n"
            "order, and polygons plane by plane. The exports include the vertices, and svg\n"
            "draws up to 36 figures side by side, under a title that names the conditions.\n"
            "octdb count --help describes the grids.\n",
    .example = "  octdb list --d 39\n"
               "  octdb list --shape triangle --side2 54 --dilations\n"
               "  octdb list --fits 4 --in tetrahedron --copies --format csv\n",
    .options = SELECTION_OPTIONS | OPTION_BIT(OPTION_FITS) | OPTION_BIT(OPTION_K) |
               OPTION_BIT(OPTION_DILATIONS) | OPTION_BIT(OPTION_COPIES) | OPTION_BIT(OPTION_LIMIT) |
               OPTION_BIT(OPTION_VIEW) | OPTION_BIT(OPTION_BARE),
    .formats = FORMAT_BIT(FORMAT_TABLE) | FORMAT_BIT(FORMAT_CSV) | FORMAT_BIT(FORMAT_JSON) |
               FORMAT_BIT(FORMAT_GP) | FORMAT_BIT(FORMAT_SAGE) | FORMAT_BIT(FORMAT_MAPLE) |
               LATEX_FORMATS | FORMAT_BIT(FORMAT_SVG),
    .default_format = FORMAT_TABLE,
    .run = run,
};
