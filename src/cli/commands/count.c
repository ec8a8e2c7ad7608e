/* octdb count */
#include "query/count.h"

#include <inttypes.h>
#include <string.h>

#include "cli/open.h"
#include "draw/plot.h"
#include "query/walk.h"
#include "write/json.h"
#include "write/listing.h"
#include "write/terms.h"

struct question {
    const struct request *request;
    struct catalog catalog;
    struct selection selection; /* in the last grid */
    struct range range;
    struct count_series series; /* for a range */
};

static const char *const columns[] = {"n", "count"};

static struct table count_table(const struct request *request)
{
    return (struct table){.output = request->output,
                          .style = request->rows,
                          .columns = COUNT_OF(columns),
                          .names = columns};
}

static bool write_row(struct table *table, int64_t n, int128 count, struct error *error)
{
    const struct wide_text n_text = wide_text(n), count_text = wide_text(count);
    return table_row(
        table, (struct cell[]){{CELL_NUMBER, n_text.chars}, {CELL_COUNT, count_text.chars}}, error);
}

static bool write_one(const struct question *question, int128 count, struct error *error)
{
    struct output *output = question->request->output;
    if (question->request->format == FORMAT_TEXT) {
        output_format(output, "%s\n", wide_text(count).chars);
        return output_check(output, error);
    }
    if (question->request->format == FORMAT_JSON) {
        struct json json = {0};
        json_add(&json, columns[0], CELL_NUMBER, wide_text(question->range.last).chars);
        json_add(&json, columns[1], CELL_COUNT, wide_text(count).chars);
        return json_write_document(&json, output, error);
    }
    struct table table = count_table(question->request);
    const bool ok = table_begin(&table, error) &&
                    write_row(&table, question->range.last, count, error) &&
                    table_end(&table, error);
    table_clear(&table);
    return ok;
}

static bool write_rows(struct question *question, struct error *error)
{
    struct table table = count_table(question->request);
    bool ok = table_begin(&table, error);
    for (int64_t n = question->range.first; ok && n <= question->range.last; n++)
        ok = write_row(&table, n, count_series_at(&question->series, n), error);
    ok = ok && table_end(&table, error);
    table_clear(&table);
    return ok;
}

static bool write_terms(struct question *question, struct error *error)
{
    for (int64_t n = question->range.first; n <= question->range.last; n++)
        if (!terms_write(question->request->output, n, count_series_at(&question->series, n),
                         error))
            return false;
    return true;
}

static bool write_plot(struct question *question, struct error *error)
{
    struct plot plot = {.shape = question->selection.shape,
                        .first = integer_max(question->range.first, 1),
                        .last = question->range.last};
    for (int64_t n = plot.first; n <= plot.last; n++)
        plot_add(&plot, n, count_series_at(&question->series, n));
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
    struct listing listing = {.total = count,
                              .table = {.output = request->output, .style = request->rows},
                              .selection = &question->selection,
                              .kind = LISTING_CONTRIBUTIONS};
    struct walk walk;
    int128 sum = 0;
    walk_open(&walk, &question->catalog, &question->selection, error);
    walk.ok = listing_begin(&listing, error);
    while (walk_next(&walk)) {
        sum += specimen_copies(&walk.specimen, question->selection.fits);
        walk.ok = listing_row(&listing, &walk.specimen, error);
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
    output_format(output, "{\"n\": %" PRId64 ", \"contributions\": ", question->range.last);
    if (!write_contributions(question, count, false, error))
        return false;
    output_format(output, ", \"count\": \"%s\"}\n", wide_text(count).chars);
    return output_check(output, error);
}

static bool read_question(struct question *question, bool is_range, struct error *error)
{
    const struct options *options = question->request->options;
    struct range *range = &question->range;
    if (!options_selection(options, &question->selection, error) ||
        !arguments_range(options->operand, "N",
                         (struct range){0, shapes[question->selection.shape].max_n}, range, error))
        return false;
    question->selection.fits = range->last;

    const bool explain = options_has(options, OPTION_EXPLAIN);
    const bool by_side = options_have_sides(options);
    if (explain && is_range)
        return FAIL_USAGE(error, "--explain takes a single N; try: octdb count 20 --explain");
    if (explain && !by_side && range->last > MAX_CLASS_D)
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

/* The box sums add up all sides, so a count by side must come from the classes. Any other count
 * comes from the box sums if they reach, and the rows of an explanation are then checked against
 * it. */
static bool run(const struct request *request, struct error *error)
{
    const bool is_range = strstr(request->options->operand, "..") != NULL;
    struct question question = {.request = request};
    if (!read_question(&question, is_range, error))
        return false;

    const bool explain = options_has(request->options, OPTION_EXPLAIN);
    const bool by_side = options_have_sides(request->options);
    const struct selection *selection = &question.selection;
    const unsigned set = SHAPE_BIT(selection->shape);
    const int64_t n = selection->fits;
    struct catalog *catalog = &question.catalog;
    bool ok;
    if (by_side || (explain && !shape_is_solid(selection->shape)))
        ok = open_for_walk(request, selection, catalog, error);
    else if (explain) /* with the classes come the box sums of the solids */
        ok = open_catalog(request, need_classes(n), catalog, error) &&
             catalog_read_sides(catalog, error);
    else
        ok = open_catalog(request, need_counts(set, n), catalog, error);
    const bool has_sums = !by_side && coverage_lacks(&catalog->coverage, set, n) == 0;
    int128 count;
    if (ok && is_range)
        ok = (has_sums ? count_series_init(&question.series, catalog, set, n, error)
                       : count_series_select(&question.series, catalog, selection, error)) &&
             write_range(&question, error);
    else if (ok)
        ok = (has_sums ? count_one(&catalog->database, &catalog->coverage, selection->shape, n,
                                   &count, error)
                       : count_selection(catalog, selection, &count, error)) &&
             (explain ? write_explanation : write_one)(&question, count, error);
    count_series_clear(&question.series);
    catalog_close(catalog);
    return ok;
}

const struct command command_count = {
    .name = "count",
    .summary = "count the octahedra, or another shape, in {0..n}^3",
    .help = "Usage: octdb count N|A..B [--shape S] [--d D|A..B] [--side2 Q|A..B] [--explain]\n"
            "                   [--format F] [--bare]\n"
            "\n"
            "Counts the regular figures of one shape with vertices in {0..N}^3, exactly. For\n"
            "a range it prints n and the count on each line, or with svg plots their growth.\n"
            "With --d or --side2 it counts only the figures of those sides.\n",
    .example = "  octdb count 200\n"
               "  octdb count 100 --d 69\n"
               "  octdb count 1..100 --shape cube --format csv\n",
    .operand = "N or a range A..B",
    .options = SELECTION_OPTIONS | OPTION_BIT(OPTION_EXPLAIN) | OPTION_BIT(OPTION_BARE),
    .formats = FORMAT_BIT(FORMAT_TEXT) | FORMAT_BIT(FORMAT_CSV) | FORMAT_BIT(FORMAT_JSON) |
               FORMAT_BIT(FORMAT_SVG),
    .default_format = FORMAT_TEXT,
    .run = run,
};
