/* octdb count */
#include "query/count.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/advice.h"
#include "cli/open.h"
#include "cli/progress.h"
#include "cli/terminal.h"
#include "draw/plot.h"
#include "write/json.h"
#include "write/listing.h"
#include "write/notation.h"
#include "write/terms.h"

struct question {
    const struct request *request;
    struct catalog catalog;
    struct counting counting; /* in the last grid */
    struct range range;
    int128 *counts; /* for a range */
};

static const char *const size_columns[] = {"n", "count"}, *const box_columns[] = {"box", "count"};

static struct table count_table(const struct request *request, const char *const *names)
{
    return (struct table){.output = request->output,
                          .style = request->rows,
                          .columns = COUNT_OF(size_columns),
                          .names = names};
}

static bool write_row(struct table *table, struct cell size, int128 count, struct error *error)
{
    return table_row(table, (struct cell[]){size, {CELL_COUNT, wide_text(count).chars}}, error);
}

static bool write_one(const struct question *question, int128 count, struct error *error)
{
    struct output *output = question->request->output;
    if (question->request->format == FORMAT_TEXT) {
        output_format(output, "%s\n", wide_text(count).chars);
        return output_check(output, error);
    }
    const struct grid *grid = &question->counting.selection.grid;
    const bool is_box = grid->kind == GRID_BOX;
    const char *const *names = is_box ? box_columns : size_columns;
    const int64_t *at = grid->sides.at;
    const struct text text =
        is_box ? notation_box((struct box){at[0], at[1], at[2]}) : text_format("%" PRId64, grid->n);
    const struct cell size = {is_box ? CELL_TEXT : CELL_NUMBER, text.chars};
    if (question->request->format == FORMAT_JSON) {
        struct json json = {0};
        json_add(&json, names[0], size.kind, size.text);
        json_add(&json, names[1], CELL_COUNT, wide_text(count).chars);
        return json_write_document(&json, output, error);
    }
    struct table table = count_table(question->request, names);
    const bool ok = table_begin(&table, error) && write_row(&table, size, count, error) &&
                    table_end(&table, error);
    table_clear(&table);
    return ok;
}

static bool write_rows(struct question *question, struct error *error)
{
    struct table table = count_table(question->request, size_columns);
    bool ok = table_begin(&table, error);
    for (int64_t n = question->range.first; ok && n <= question->range.last; n++)
        ok = write_row(&table, (struct cell){CELL_NUMBER, wide_text(n).chars}, question->counts[n],
                       error);
    ok = ok && table_end(&table, error);
    table_clear(&table);
    return ok;
}

static bool write_terms(struct question *question, struct error *error)
{
    for (int64_t n = question->range.first; n <= question->range.last; n++)
        if (!terms_write(question->request->output, n, question->counts[n], error))
            return false;
    return true;
}

static bool write_plot(struct question *question, struct error *error)
{
    struct plot plot = {.shape = question->counting.selection.shape,
                        .first = integer_max(question->range.first, 1),
                        .last = question->range.last};
    for (int64_t n = plot.first; n <= plot.last; n++)
        plot_add(&plot, n, question->counts[n]);
    return plot_write(&plot, options_has(question->request->options, OPTION_BARE),
                      question->request->output, error);
}

static bool write_range(struct question *question, struct error *error)
{
    const enum format format = question->request->format;
    return format == FORMAT_TEXT  ? write_terms(question, error)
           : format == FORMAT_SVG ? write_plot(question, error)
                                  : write_rows(question, error);
}

/* Step 6 of the paper, straight from the classes. The rows must add up to the count. */
static bool write_contributions(const struct question *question, int128 count, bool with_total,
                                struct error *error)
{
    const struct request *request = question->request;
    const struct selection *selection = &question->counting.selection;
    struct listing listing = {.total = count,
                              .table = {.output = request->output, .style = request->rows},
                              .selection = selection,
                              .kind = LISTING_CONTRIBUTIONS};
    struct walk walk;
    int128 sum = 0;
    walk_open(&walk, &question->catalog, selection, error);
    walk.ok = listing_begin(&listing, error);
    while (walk_next(&walk)) {
        sum += grid_copies(&selection->grid, &walk.specimen);
        walk.ok = listing_row(&listing, &walk.specimen, NULL, error);
    }
    bool ok = walk_close(&walk);
    if (ok && sum != count)
        ok = FAIL_DAMAGED(&question->catalog.database, error,
                          "its class rows give the count %s, but its box sums give %s",
                          wide_text(sum).chars, wide_text(count).chars);
    ok = ok && (!with_total || listing_total(&listing, error)) && table_end(&listing.table, error);
    table_clear(&listing.table);
    return ok;
}

static bool write_explanation(const struct question *question, int128 count, struct error *error)
{
    if (question->request->format != FORMAT_JSON)
        return write_contributions(question, count, true, error);
    struct output *output = question->request->output;
    output_format(output,
                  "{\"n\": %" PRId64 ", \"contributions\": ", question->counting.selection.grid.n);
    if (!write_contributions(question, count, false, error))
        return false;
    output_format(output, ", \"count\": \"%s\"}\n", wide_text(count).chars);
    return output_check(output, error);
}

static bool read_question(struct question *question, bool is_range, struct error *error)
{
    const struct options *options = question->request->options;
    struct range *range = &question->range;
    struct selection *selection = &question->counting.selection;
    if (!options_selection(options, selection, error) ||
        !options_grid(options, options->operand, "N", shapes[selection->shape].max_n,
                      &selection->grid, range, error))
        return false;
    question->counting.shapes = SHAPE_BIT(selection->shape);

    const bool explain = options_has(options, OPTION_EXPLAIN), by_side = selection->by_side;
    if (!grid_is_cubic(&selection->grid) && (explain || question->request->format == FORMAT_SVG))
        return FAIL_USAGE(error,
                          "%s is for the cubic grid; in another, copies() in octdb sql gives what "
                          "each class adds, and --format csv gives counts to plot",
                          explain ? "--explain" : "the plot");
    if (explain && is_range)
        return FAIL_USAGE(error, "--explain takes a single N; try: octdb count 20 --explain");
    if (explain && !by_side && selection->grid.n > MAX_CLASS_D)
        return FAIL_USAGE(error, "--explain reads classes, which end at the limit %d; drop it",
                          MAX_CLASS_D);
    if (question->request->format != FORMAT_SVG)
        return true;
    if (by_side)
        return FAIL_USAGE(error, "a plot shows how all sides together grow; choose another format");
    return (is_range && range->last > integer_max(range->first, 1)) ||
           FAIL_USAGE(error,
                      "a plot needs two or more n from 1 on; try: octdb count 1..100 --format svg");
}

/* An explanation reads the classes. With them come the box sums of the solids, against which its
 * rows are checked. */
static bool open_question(struct question *question, bool explain, struct error *error)
{
    const struct counting *counting = &question->counting;
    const struct selection *selection = &counting->selection;
    struct catalog *catalog = &question->catalog;
    if (!open_file(question->request, catalog, error))
        return false;
    if (!explain)
        return count_read_sides(catalog, counting, error) &&
               advice_require(catalog, count_need(catalog, counting), error);
    if (!catalog_read_sides(catalog, error))
        return false;
    if (selection->by_side || !shape_is_solid(selection->shape))
        return advice_require(catalog, walk_need(catalog, selection), error);
    return advice_require(catalog, need_classes(selection->grid.n), error);
}

/* Others name a grid by the points on its sides, and not by the steps. */
static void tell_points(const struct grid *grid)
{
    const int64_t *at = grid->sides.at;
    if (grid->kind == GRID_BOX && isatty(STDERR_FILENO) != 0)
        terminal_notice("this box has %s points, since each side runs from 0 to its length",
                        notation_box((struct box){at[0] + 1, at[1] + 1, at[2] + 1}).chars);
}

static bool run(const struct request *request, struct error *error)
{
    const bool is_range = strstr(request->options->operand, "..") != NULL;
    const bool explain = options_has(request->options, OPTION_EXPLAIN);
    const struct watcher watcher = {progress_watch, &(struct progress){0}};
    struct question question = {.request = request, .counting.watcher = &watcher};
    int128 count;
    bool ok = read_question(&question, is_range, error) && open_question(&question, explain, error);
    if (ok && is_range)
        ok = count_series(&question.catalog, &question.counting, &question.counts, error) &&
             write_range(&question, error);
    else if (ok)
        ok = count_one(&question.catalog, &question.counting, &count, error) &&
             (explain ? write_explanation : write_one)(&question, count, error);
    if (ok)
        tell_points(&question.counting.selection.grid);
    free(question.counts);
    catalog_close(&question.catalog);
    return ok;
}

const struct command command_count = {
    .name = "count",
    .summary = "count the octahedra, or another shape, in {0..n}^3 or another grid",
    .help = "Usage: octdb count N|A..B [--in GRID] [--shape S] [--d D|A..B] [--side2 Q|A..B]\n"
            "                   [--explain] [--format F] [--bare]\n"
            "       octdb count AxBxC [--shape S] [--d D|A..B] [--side2 Q|A..B] [--format F]\n"
            "\n"
            "Counts the regular figures of one shape with vertices in a grid, exactly. For a\n"
            "range it prints n and the count on each line, or with svg plots their growth.\n"
            "With --d or --side2 it counts only the figures of those sides. The grids are:\n"
            "\n"
            "  cube         {0..N}^3; only this one has --explain and the plot\n"
            "  tetrahedron  (b+c, a+c, a+b) for a, b, c >= 0 with a+b+c <= N, so that an edge\n"
            "               has N steps and N+1 points\n"
            "  octahedron   the (x, y, z) with |x| + |y| + |z| <= N\n"
            "  AxBxC        the box {0..A} x {0..B} x {0..C}\n",
    .example = "  octdb count 200\n"
               "  octdb count 100 --d 69\n"
               "  octdb count 0..100 --shape square --in tetrahedron --format csv\n"
               "  octdb count 3x8x5 --shape triangle\n",
    .operand = "N, a range A..B or a box AxBxC",
    .options = SELECTION_OPTIONS | OPTION_BIT(OPTION_EXPLAIN) | OPTION_BIT(OPTION_BARE),
    .formats = FORMAT_BIT(FORMAT_TEXT) | FORMAT_BIT(FORMAT_CSV) | FORMAT_BIT(FORMAT_JSON) |
               LATEX_FORMATS | FORMAT_BIT(FORMAT_SVG),
    .default_format = FORMAT_TEXT,
    .run = run,
};
