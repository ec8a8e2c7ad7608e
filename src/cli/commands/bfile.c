/* octdb bfile */
#include "read/bfile.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cli/advice.h"
#include "cli/input.h"
#include "cli/open.h"
#include "cli/progress.h"
#include "cli/terminal.h"
#include "query/sequence.h"
#include "support/text.h"
#include "write/terms.h"

static bool write_terms(struct output *output, struct sequence_reader *terms, int64_t last,
                        struct error *error)
{
    bool ok = sequence_prepare(terms, last, error);
    for (int64_t n = terms->sequence->offset; ok && n <= last; n++) {
        int128 term;
        ok = sequence_term(terms, n, &term, error) && terms_write(output, n, term, error);
    }
    return ok;
}

/* A file's term n is also compared with those up to this far from n, to notice a wrong offset. */
#define MAX_SHIFT 2
#define SHIFTS (2 * MAX_SHIFT + 1)

/* A file is read in blocks, so that it is known how many terms to prepare. One block holds any
 * sequence that takes a walk. After a full one, this many times the terms so far are prepared. */
#define BLOCK_TERMS (MAX_SLANTED_N + 100)
#define GROWTH 8

#define MAX_SHOWN 60
struct file_term {
    int64_t n, line;
    char text[MAX_SHOWN + sizeof "..."]; /* cut short if it is longer than any of ours */
};

struct comparison {
    struct score {
        int64_t agree, differ;
    } by_shift[SHIFTS]; /* from -MAX_SHIFT on */
    int64_t beyond;
    int64_t last_n;            /* in the file */
    struct text first_differs; /* described */
    struct bfile_form departures;
    struct text too_early; /* the first index below the offset, described */

    struct wide_text terms[SHIFTS]; /* the catalog's latest, term n at n % SHIFTS */
    int64_t next;                   /* the index of the first that is not there yet */
};

static bool compare_term(const struct file_term *file, struct sequence_reader *terms, int64_t last,
                         struct comparison *comparison, struct error *error)
{
    const struct sequence *sequence = terms->sequence;
    comparison->last_n = file->n;
    comparison->beyond += file->n > last;
    if (file->n < sequence->offset && *comparison->too_early.chars == '\0')
        comparison->too_early =
            text_format("line %" PRId64 ": index %" PRId64 " is below %s's offset %" PRId64,
                        file->line, file->n, sequence->id, sequence->offset);
    for (int64_t n = integer_max(file->n - MAX_SHIFT, sequence->offset);
         n <= integer_min(file->n + MAX_SHIFT, last); n++) {
        struct wide_text *expected = &comparison->terms[n % SHIFTS];
        if (n >= comparison->next) {
            int128 term;
            if (!sequence_term(terms, n, &term, error))
                return false;
            *expected = wide_text(term);
            comparison->next = n + 1;
        }
        struct score *score = &comparison->by_shift[MAX_SHIFT + n - file->n];
        if (strcmp(file->text, expected->chars) == 0)
            score->agree++;
        else if (score->differ++ == 0 && n == file->n)
            comparison->first_differs =
                text_format("n = %" PRId64 " (line %" PRId64 "): the file has %s, the catalog %s",
                            n, file->line, file->text, expected->chars);
    }
    return true;
}

/* Sets *count to the terms that were read, which fill the block unless the file has ended. */
static bool read_block(struct bfile_reader *file, struct file_term *block, int *count,
                       struct error *error)
{
    for (*count = 0; *count < BLOCK_TERMS; ++*count) {
        if (!bfile_next(file, error))
            return false;
        if (file->term == NULL)
            break;
        struct file_term *term = &block[*count];
        *term = (struct file_term){.n = file->n, .line = file->lines.number};
        (void)snprintf(term->text, sizeof term->text, "%.*s%s", MAX_SHOWN, file->term,
                       strlen(file->term) > MAX_SHOWN ? "..." : "");
    }
    return true;
}

static bool compare_file(const char *path, struct sequence_reader *terms, int64_t last,
                         struct comparison *comparison, struct error *error)
{
    struct bfile_reader file = {.offset = terms->sequence->offset};
    struct file_term *block = malloc(BLOCK_TERMS * sizeof *block);
    bool ok = (block != NULL || FAIL_MEMORY(error)) && input_open(path, &file.lines.file, error);
    for (int count = BLOCK_TERMS; ok && count == BLOCK_TERMS;) {
        if (!(ok = read_block(&file, block, &count, error)))
            input_blame(path, error);
        if (ok && count > 0 && block->n - MAX_SHIFT <= last) {
            const int64_t reach = integer_min(block[count - 1].n + MAX_SHIFT, last);
            if (reach > terms->last)
                ok = sequence_prepare(
                    terms, count < BLOCK_TERMS ? reach : integer_min(GROWTH * reach, last), error);
        }
        for (int i = 0; ok && i < count; i++)
            ok = compare_term(&block[i], terms, last, comparison, error);
    }
    free(block);
    if (ok && comparison->by_shift[MAX_SHIFT].differ > 0 && *file.doubt.message != '\0') {
        ok = FAIL(error, "%s", file.doubt.message);
        input_blame(path, error);
    }
    comparison->departures = file.departures;
    lines_clear(&file.lines);
    input_close(file.lines.file);
    return ok;
}

/* Names a shift under which no term differs, and enough agree to rule out chance; or is empty. */
static struct text find_shift(const struct comparison *comparison)
{
    for (int shift = -MAX_SHIFT; shift <= MAX_SHIFT; shift++) {
        const struct score *score = &comparison->by_shift[MAX_SHIFT + shift];
        if (shift != 0 && score->differ == 0 && score->agree >= 3)
            return text_format("all agree when the index is shifted by %d: the file's term n is "
                               "term n%+d, in all %" PRId64 " that can be compared",
                               shift, shift, score->agree);
    }
    return (struct text){""};
}

/* How to have the terms up to index `last` compared too. */
static struct advice advise_on_rest(const struct sequence_reader *terms, int64_t last)
{
    const struct need need = sequence_need(terms->sequence, terms->catalog, last);
    if (!catalog_meets(terms->catalog, need))
        return advice_for(terms->catalog, need);
    struct advice advice;
    (void)snprintf(advice.chars, sizeof advice.chars,
                   "; add --upto %" PRId64 " to count the rest from the classes", last);
    return advice;
}

static bool report(const struct request *request, const struct sequence_reader *terms,
                   const struct comparison *comparison, struct error *error)
{
    const char *path = request->options->values[OPTION_CHECK];
    const bool limited = options_has(request->options, OPTION_UPTO);
    const struct sequence *sequence = terms->sequence;
    const struct score result = comparison->by_shift[MAX_SHIFT];
    const struct text shift = find_shift(comparison);
    if (*comparison->too_early.chars != '\0') {
        error_set(error, ERROR_FAILURE, "%s%s%s", comparison->too_early.chars,
                  *shift.chars != '\0' ? "; " : "", shift.chars);
        input_blame(path, error);
        return false;
    }
    if (result.agree + result.differ + comparison->beyond == 0)
        return FAIL(error, "'%s' holds no terms; give a b-file of %s", path, sequence->id);

    struct output *output = request->output;
    output_format(output,
                  "%" PRId64 " term%s agree%s, %" PRId64 " differ%s, %" PRId64 " lie%s beyond %s\n",
                  result.agree, result.agree == 1 ? "" : "s", result.agree == 1 ? "s" : "",
                  result.differ, result.differ == 1 ? "s" : "", comparison->beyond,
                  comparison->beyond == 1 ? "s" : "", limited ? "--upto" : "the catalog");
    if (result.differ > 0) {
        output_format(output, "the first that differs is %s\n", comparison->first_differs.chars);
        if (*shift.chars != '\0')
            output_format(output, "%s\n", shift.chars);
        return FAIL(error, "the file differs from %s", sequence->id);
    }
    const bool has_rest =
        !limited && comparison->beyond > 0 && comparison->last_n <= sequence_limit(sequence);
    const struct advice advice =
        has_rest ? advise_on_rest(terms, comparison->last_n) : (struct advice){""};
    if (result.agree == 0)
        return FAIL(error, "no term of the file was compared%s", advice.chars);
    if (has_rest)
        terminal_notice("only part of the file was compared%s", advice.chars);
    return true;
}

/* What the OEIS would send back changes neither the status nor the output. */
static bool check_terms(const struct request *request, struct sequence_reader *terms, int64_t last,
                        struct error *error)
{
    struct comparison comparison = {0};
    struct error form;
    if (!compare_file(request->options->values[OPTION_CHECK], terms, last, &comparison, error))
        return false;
    const bool departs =
        !bfile_form_require(&comparison.departures, terms->sequence->offset, &form);
    const bool ok = report(request, terms, &comparison, error);
    if (departs && ok)
        terminal_notice("%s", form.message);
    else if (departs)
        error_prepend(error, "%s. Also, ", form.message);
    return ok;
}

static bool run(const struct request *request, struct error *error)
{
    const struct options *options = request->options;
    const bool check = options_has(options, OPTION_CHECK),
               limited = options_has(options, OPTION_UPTO);
    const struct sequence *sequence;
    int64_t last = 0;
    if (!sequence_find(options->operand, &sequence, error) ||
        !options_number(options, OPTION_UPTO,
                        (struct range){sequence->offset, sequence_limit(sequence)}, &last, error))
        return false;
    if (!check && !limited)
        return FAIL_USAGE(error,
                          "bfile needs --upto N or --check FILE; try: octdb bfile %s --upto 100",
                          sequence->id);

    struct catalog catalog;
    struct sequence_reader terms = {.sequence = sequence,
                                    .catalog = &catalog,
                                    .watcher =
                                        &(struct watcher){progress_watch, &(struct progress){0}},
                                    .last = -1};
    bool ok = open_catalog(request, &catalog, error) &&
              advice_require(&catalog, sequence_need(sequence, &catalog, last), error);
    if (ok && !limited)
        last = sequence_last(sequence, &catalog);
    ok = ok && (check ? check_terms(request, &terms, last, error)
                      : write_terms(request->output, &terms, last, error));
    sequence_reader_clear(&terms);
    catalog_close(&catalog);
    return ok;
}

const struct command command_bfile = {
    .name = "bfile",
    .summary = "write or check an OEIS b-file",
    .help = "Usage: octdb bfile OEIS_ID --upto N\n"
            "       octdb bfile OEIS_ID --check FILE [--upto N]\n"
            "\n"
            "Writes a b-file for one of these sequences, from the entry's own offset:\n"
            "\n"
            "  A178797  octahedra in {0..n}^3            A102698  triangles in {0..n}^3\n"
            "  A098928  cubes in {0..n-1}^3              A103501  an eighth of those\n"
            "  A103158  half the tetrahedra in {0..n}^3  A334881  squares in {1..n}^3\n"
            "  A338791  all three solids in {1..n}^3     A338322  hexagons in {1..n}^3\n"
            "  A401864  classes with d = 2n-1            A338323  all three polygons there\n"
            "  A031359  their orientations\n"
            "\n"
            "  A334581  triangles in the tetrahedral grid of size n-1\n"
            "  A269747  tetrahedra in the same grid\n"
            "  A334891  squares in the tetrahedral grid of size n\n"
            "  A342353  triangles in the octahedral grid of size n\n"
            "\n"
            "--check also tells of all in the file that is not in the OEIS's form.\n",
    .example = "  octdb bfile A178797 --upto 500 > b178797.txt\n"
               "  octdb bfile A178797 --check b178797.txt\n",
    .operand = "an OEIS number",
    .operand_word = sequence_id,
    .options = OPTION_BIT(OPTION_UPTO) | OPTION_BIT(OPTION_CHECK),
    .run = run,
};
