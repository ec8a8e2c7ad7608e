#include "write/terms.h"

#include <inttypes.h>
#include <stdlib.h>

#include "support/text.h"

bool terms_write(struct output *output, int64_t n, int128 term, struct error *error)
{
    char line[2 * WIDE_TEXT_SIZE];
    size_t length = wide_write(n, line);
    line[length++] = ' ';
    length += wide_write(term, line + length);
    line[length++] = '\n';
    output_bytes(output, line, length);
    return output_check(output, error);
}

/* The style's memory is the index of the row before. */
static bool begin(struct table *table, struct error *error)
{
    if (table->columns != 2)
        return FAIL(error,
                    "a b-file needs two columns, the index and the term, but this query has %d",
                    table->columns);
    table->memory = malloc(sizeof(int128));
    return table->memory != NULL || FAIL_MEMORY(error);
}

static bool check_cell(const char *what, const struct cell *cell, struct error *error)
{
    if (cell->kind == CELL_NULL)
        return FAIL(error, "the %s is NULL; leave that row out, or give it a value", what);
    if (text_is_whole(cell->text))
        return true;
    if (cell->kind == CELL_NUMBER)
        return FAIL(error,
                    "the %s is the REAL %s, which may be rounded; a CAST would only hide that, so "
                    "use the exact functions, such as exact_sub and exact_mul",
                    what, cell->text);
    return FAIL(error, "the %s '%.40s' is not a whole number", what, cell->text);
}

static bool check_index(struct table *table, const struct cell *cell, struct error *error)
{
    int128 *previous = table->memory, n;
    if (!check_cell("index", cell, error))
        return false;
    if (!wide_parse(cell->text, &n))
        return FAIL(error, "the index is too large");
    if (table->rows > 0 && (n <= *previous || n - 1 != *previous))
        return FAIL(error,
                    "the index must rise by 1, but the one before is %s; order the rows by it, and "
                    "leave no gap",
                    wide_text(*previous).chars);
    *previous = n;
    return true;
}

static bool add_row(struct table *table, const struct cell *cells, struct error *error)
{
    if (!check_index(table, &cells[0], error) || !check_cell("term", &cells[1], error)) {
        error_prepend(
            error, "the b-file is incomplete: in row %" PRId64 "%s, ", table->rows + 1,
            text_is_whole(cells[0].text) ? text_format(" (n = %.40s)", cells[0].text).chars : "");
        return false;
    }
    output_text(table->output, cells[0].text);
    output_text(table->output, " ");
    output_text(table->output, cells[1].text);
    output_text(table->output, "\n");
    return output_check(table->output, error);
}

const struct row_style rows_terms = {.begin = begin, .row = add_row};
