/* octdb sql */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "cli/advice.h"
#include "cli/input.h"
#include "cli/open.h"
#include "cli/progress.h"
#include "cli/terminal.h"
#include "functions/functions.h"
#include "query/user_sql.h"
#include "write/result.h"

struct session {
    const struct request *request;
    struct catalog catalog;
    struct user_sql user;
    struct host host;
    unsigned told; /* the limits of views that a notice has stated */
    bool told_large;
};

/* Sets *script, for free() even after a failure. */
static bool read_script(const char *path, char **script, struct error *error)
{
    FILE *file = NULL;
    *script = calloc(MAX_INPUT_BYTES + 1, 1);
    if (*script == NULL)
        return FAIL_MEMORY(error);
    if (!input_open(path, &file, error))
        return false;
    const size_t length = fread(*script, 1, MAX_INPUT_BYTES + 1, file);
    const bool ok =
        (ferror(file) == 0 || FAIL(error, "cannot read the query: %s", strerror(errno))) &&
        (length <= MAX_INPUT_BYTES || FAIL(error, "the query is larger than 1 MB; shorten it")) &&
        (strlen(*script) == length || FAIL(error, "the query is not UTF-8 text; save it as UTF-8"));
    input_close(file);
    return ok;
}

/* Prepares every statement before any runs, so that a mistake in one leaves no output. */
static bool check_script(struct session *session, const char *script, struct error *error)
{
    int statements = 0;
    do {
        if (!user_sql_prepare(&session->user, &script, error)) {
            if (statements > 0)
                error_prepend(error, "statement %d: ", statements + 1);
            return false;
        }
        statements += session->user.statement != NULL;
    } while (session->user.statement != NULL);
    if (statements == 0)
        return FAIL_USAGE(error, "the query is empty; try: octdb sql 'SELECT * FROM coverage'");
    return statements == 1 || session->request->format == FORMAT_TABLE ||
           FAIL(error,
                "%d statements would not make one document; give one query at a time, or drop "
                "--format",
                statements);
}

/* Says in one line how far the views that the statement read reach, unless an earlier one has. */
static bool tell_limits(struct session *session, bool empty, struct error *error)
{
    const struct coverage *coverage = &session->catalog.coverage;
    unsigned limits = 0;
    bool has_dilations = false;
    for (size_t i = 0; i < VIEW_COUNT; i++)
        if (session->user.read[i]) {
            limits |= views[i].limit & ~session->told;
            has_dilations |= views[i].has_dilations;
        }
    session->told |= limits;
    if (limits == 0)
        return true;
    if ((limits & LIMIT_SIDES) != 0 && !catalog_read_sides(&session->catalog, error))
        return false;

    sqlite3_str *line = sqlite3_str_new(NULL); /* each part starts with "; " */
    if ((limits & LIMIT_GRID) != 0)
        sqlite3_str_appendf(line,
                            "; dilations ends at m = %d, so it may have only part of a side, while "
                            "all_octahedra has whole sides",
                            (int)coverage->classes_upto);
    if ((limits & LIMIT_TERMS) != 0)
        sqlite3_str_appendf(
            line, "; a178797 ends at n = %d",
            (int)integer_min(coverage->counts_upto[key_of(GRID_CUBE, SHAPE_OCTAHEDRON)],
                             LAST_VIEW_TERM));
    if ((limits & LIMIT_SIDES) != 0)
        sqlite3_str_appendf(line, "; the catalog covers %s",
                            advice_describe_sides(&session->catalog).chars);
    if ((limits & LIMIT_SIDES) != 0 && empty)
        sqlite3_str_appendf(line, "; octdb build --d D adds another%s",
                            has_dilations ? "" : ", and only all_octahedra has the reducible ones");
    char *text = sqlite3_str_finish(line);
    if (text == NULL)
        return FAIL_MEMORY(error);
    terminal_notice("%s", text + strlen("; "));
    sqlite3_free(text);
    return true;
}

static bool write_result(struct session *session, struct error *error)
{
    const struct request *request = session->request;
    struct user_sql *user = &session->user;
    struct result result = {0};
    struct text strings;
    bool has_row = false;
    /* The first step comes before the header, so that most failures leave no output. */
    bool ok = user_sql_find_strings(user, &strings, error) &&
              user_sql_step(user, &has_row, error) &&
              result_begin(&result, user->statement, request->output, request->rows, error);
    const bool empty = !has_row;
    while (ok && has_row)
        ok = result_row(&result, error) && user_sql_step(user, &has_row, error);
    ok = ok && table_end(&result.table, error) && output_flush(request->output, error);
    if ((ok || error->kind == ERROR_CLOSED_PIPE) && session->host.gave_large &&
        !session->told_large) {
        session->told_large = true;
        terminal_notice("a function gave a number past 2^63, for which SQLite's own arithmetic and "
                        "comparisons do not hold; give max, min and ORDER BY a COLLATE exact, and "
                        "use exact_add, exact_sub, exact_mul, exact_div, "
                        "exact_mod, exact_sum and exact_cmp");
    }
    result_clear(&result);
    if (ok && *strings.chars != '\0')
        terminal_notice("in double quotes, what names no column is taken for a string: %s; check "
                        "the spelling, or use single quotes",
                        strings.chars);
    return ok && tell_limits(session, empty, error);
}

static bool run_script(struct session *session, const char *script, struct error *error)
{
    sqlite3 *handle = session->catalog.database.handle;
    if (!functions_register(handle, &session->host, error) ||
        !table_function_register(handle, &series_table, &session->host, error) ||
        !user_sql_begin(&session->user, error) || !check_script(session, script, error))
        return false;
    for (const char *gap = ""; user_sql_prepare(&session->user, &script, error); gap = "\n") {
        if (session->user.statement == NULL)
            return true;
        output_text(session->request->output, gap);
        if (!write_result(session, error))
            return false;
    }
    return false;
}

static bool run(const struct request *request, struct error *error)
{
    const struct options *options = request->options;
    const char *path = options->operand == NULL             ? options->values[OPTION_FILE]
                       : strcmp(options->operand, "-") == 0 ? "-"
                                                            : NULL;
    char *script = NULL;
    const struct watcher watcher = {progress_watch, &(struct progress){0}};
    struct session session = {.request = request, .user.catalog = &session.catalog};
    if (options_has(options, OPTION_QUIET))
        terminal_drop_notices();
    else
        session.host.watcher = &watcher;
    bool ok = (path == NULL || read_script(path, &script, error)) &&
              open_file(request, &session.catalog, error) &&
              advice_require(&session.catalog, need_catalog(), error);
    if (ok) {
        ok = run_script(&session, path == NULL ? options->operand : script, error);
        if (!ok && error->kind == ERROR_NEEDS_BUILD)
            error_append(error, "%s", advice_for(&session.catalog, need_catalog()).chars);
        else if (!ok && sqlite3_errcode(session.catalog.database.handle) == SQLITE_ERROR)
            error_append(error, "; see: octdb sql --help");
    }
    user_sql_clear(&session.user);
    catalog_close(&session.catalog);
    free(script);
    return ok;
}

const struct command command_sql = {
    .name = "sql",
    .summary = "run your own read-only queries",
    .help = "Usage: octdb sql QUERY|-|--file FILE [--format F] [--quiet]\n"
            "\n"
            "Runs read-only statements on the catalog, in turn; - is standard input. Only a\n"
            "table takes several. A b-file needs two columns: n, rising by 1, and the term.\n"
            "\n"
            "These tables are whole or an error. The first two give the classes of a shape,\n"
            "with the columns side2, t, label, m, box_x, box_y, box_z, omega, orientations\n"
            "and vertices:\n"
            "\n"
            "  figures_by_side(shape, side2), figures_by_side(shape, first, last)\n"
            "  figures_in_grid(shape, n [, grid])\n"
            "  grid_counts(shape, first, last [, grid]): the columns n and count\n"
            "  images_of(vertices): the column image, one row for each orientation\n"
            "  copies_of(vertices, n [, grid]): the column copy, where it lies in the grid\n"
            "  vertices_of(vertices): the columns x, y and z\n"
            "  generate_series(first, last [, step]): the column value\n"
            "\n"
            "A grid is 'cube' (the default), 'tetrahedron' or 'octahedron'. In copies_of and\n"
            "copies, three sides x, y, z in place of n give a box.\n"
            "\n"
            "The views hold what has been built and no more, and a notice says how far:\n"
            "\n"
            "  all_octahedra   d, side, t, label, class_d, idx, m, box_x, box_y, box_z,\n"
            "                  vertices, omega, orientations, a, b, c, k_values\n"
            "  octahedra       label, d, side, idx, m, box_x, box_y, box_z, omega,\n"
            "                  orientations, a, b, c, k_values, vertices\n"
            "  faces           label, d, idx, k, a, b, c, nx, ny, nz\n"
            "  vertices        label, d, idx, x, y, z\n"
            "  sides           d, classes, orientations\n"
            "  dilations       label, t, d, m, box_x, box_y, box_z, orientations\n"
            "  a178797         n, count\n"
            "  coverage        classes_upto, classes, octahedron_upto, cube_upto,\n"
            "                  tetrahedron_upto\n"
            "  covered_sides   d\n"
            "  covered_counts  shape, upto\n"
            "\n"
            "Among them, all_octahedra has whole sides. octahedra has only the irreducible\n"
            "ones, and dilations is cut by m.\n"
            "\n"
            "Functions. An integer past 64 bits is decimal text, for which SQLite's own\n"
            "arithmetic and comparisons do not hold. Compare and join such numbers, and\n"
            "fractions, with exact_cmp; COLLATE exact is for sorting alone.\n"
            "\n"
            "  grid_count(n [, shape [, grid]])  what octdb count prints\n"
            "  copies(vertices, n [, grid])      how many rows copies_of has\n"
            "  least_size(vertices [, grid])     the least n that has a copy, or NULL\n"
            "  identify(vertices)                the JSON of octdb identify\n"
            "  ehrhart(vertices, i)              the coefficient of t^i; without i, a list\n"
            "  exact_sum(a, b, ...)              aggregate or window: the sum of a * b * ...\n"
            "  exact_add(a, b, ...), exact_sub(a, b), exact_mul(a, b, ...)\n"
            "  exact_div(a, b), exact_mod(a, b), exact_cmp(a, b)\n"
            "  gcd(a, b, ...), is_prime(n)\n"
            "  lattice_points(vertices [, t]), dual_cube(vertices)\n"
            "  rotation_angle(vertices), rotation_axis(vertices)\n",
    .example = "  octdb sql \"SELECT label, t, vertices FROM figures_by_side('octahedron', 72)\"\n"
               "  octdb sql \"SELECT n, count FROM grid_counts('cube', 1, 200)\" --format bfile\n",
    .operand = "a query in quotes, - to read one, or --file FILE",
    .instead = OPTION_BIT(OPTION_FILE),
    .options = OPTION_BIT(OPTION_FILE) | OPTION_BIT(OPTION_QUIET),
    .formats = FORMAT_BIT(FORMAT_TABLE) | FORMAT_BIT(FORMAT_CSV) | FORMAT_BIT(FORMAT_JSON) |
               FORMAT_BIT(FORMAT_BFILE) | LATEX_FORMATS,
    .default_format = FORMAT_TABLE,
    .run = run,
};
