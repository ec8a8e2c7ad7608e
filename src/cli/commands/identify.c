/* octdb identify */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "catalog/rows/class_rows.h"
#include "cli/advice.h"
#include "cli/describe.h"
#include "cli/input.h"
#include "cli/open.h"
#include "cli/terminal.h"
#include "read/points.h"

/* An operand is the points themselves if no file has that name, and it has the look of a list. */
static bool is_literal(const char *operand)
{
    const char *digit = strpbrk(operand, DIGITS);
    const char *separator = digit == NULL ? NULL : strpbrk(digit, ",;&| \t\n");
    return access(operand, F_OK) != 0 && separator != NULL && strpbrk(separator, DIGITS) != NULL;
}

static bool read_figure(const char *operand, struct description *description, struct error *error)
{
    const bool literal = is_literal(operand);
    char *copy = NULL;
    FILE *file = NULL;
    bool ok;
    if (literal)
        ok = ((copy = strdup(operand)) != NULL &&
              (file = fmemopen(copy, strlen(copy), "r")) != NULL) ||
             FAIL_MEMORY(error);
    else
        ok = input_open(operand, &file, error);

    struct figure figure;
    if (ok) {
        struct error notice;
        ok = points_read(file, &figure, &notice, error) &&
             description_of(&figure, description, error);
        if (ok && *notice.message != '\0')
            terminal_notice("%s", notice.message);
        if (!ok && !literal)
            input_blame(operand, error);
    }
    input_close(file);
    free(copy);
    return ok;
}

/* Looks the solid up. A catalog that is missing or too short is no failure: then record->idx is 0,
 * and `note` says what would give the label. Only an octahedron fails with a catalog that cannot be
 * read, since scripts may identify other figures beside any file. */
static bool find_class(const struct request *request, const struct description *description,
                       struct class_record *record, struct error *note, struct error *error)
{
    if (!description_class(description, record, note))
        return true;
    const int64_t d = record->d;
    struct catalog catalog;
    bool ok =
        open_catalog(request, &catalog, error) && advice_require(&catalog, need_sides(d, d), error);
    struct side_classes side = {0};
    ok = ok && side_classes_read(&side, &catalog.database, d, error);
    record->idx = ok ? side_classes_idx(&side, record) : 0;
    side_classes_clear(&side);
    if (!ok &&
        (error->kind == ERROR_NEEDS_BUILD || description->regular.shape != SHAPE_OCTAHEDRON)) {
        *note = *error;
        ok = true;
    }
    catalog_close(&catalog);
    return ok;
}

static bool run(const struct request *request, struct error *error)
{
    struct description description;
    struct class_record record = {0};
    struct error note = {0};
    struct report report = {.description = &description, .why_no_label = note.message};
    if (!describe_read_options(request->options, &report, error) ||
        !read_figure(request->options->operand, &description, error) ||
        (description.is_solid && !find_class(request, &description, &record, &note, error)))
        return false;
    report.record = record.idx != 0 ? &record : NULL;
    return describe(request, &report, error);
}

const struct command command_identify = {
    .name = "identify",
    .summary = "recognise and describe or draw your own figure",
    .help = "Usage: octdb identify FILE|-|POINTS [--grid N] [--orbit] [--format F]\n"
            "                      [--view AZ,EL] [--dual] [--overlay] [--bare]\n"
            "\n"
            "Takes the vertices of a regular figure in Z^3: a triangle, square, hexagon,\n"
            "tetrahedron, cube or octahedron. Describes or draws it as show does, and gives\n"
            "a polygon's plane. Only a solid's label needs the catalog.\n"
            "\n"
            "The points may be triples in brackets, as any algebra system prints them, or\n"
            "rows of three numbers, or the columns x, y and z of a CSV. - is standard input.\n",
    .example = "  octdb identify '[[0,2,2],[5,7,0],[7,0,1]]' --grid 10\n",
    .operand = "a file, - or a list of points in quotes",
    .options = DESCRIBE_OPTIONS,
    .formats = DESCRIBE_FORMATS,
    .default_format = FORMAT_TEXT,
    .run = run,
};
