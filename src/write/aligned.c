/* Rows in aligned columns, for a terminal. The first rows are held back to find the widths. After
 * them the table streams, and a column widens when it must. */
#include <stdlib.h>
#include <string.h>

#include "support/text.h"
#include "support/utf8.h"
#include "write/table.h"

#define HELD_ROWS 1000
#define HELD_BYTES ((size_t)1 << 18)
#define GAP 2

struct aligned {
    bool streaming;
    size_t held_bytes, held_rows;
    char held[HELD_BYTES]; /* the texts of the cells held back, each terminated */
    struct aligned_column {
        size_t width;
        bool numeric; /* and so aligned to the right */
        bool digits;  /* whether it has a text that is a whole number */
    } layout[];
};

static void widen(struct aligned_column *column, const char *text)
{
    const size_t width = utf8_length(text);
    if (width > column->width)
        column->width = width;
}

bool aligned_begin(struct table *table, struct error *error)
{
    struct aligned *aligned =
        calloc(1, sizeof *aligned + (size_t)table->columns * sizeof *aligned->layout);
    if (aligned == NULL)
        return FAIL_MEMORY(error);
    table->memory = aligned;
    for (int i = 0; i < table->columns; i++) {
        aligned->layout[i].width = table->widths != NULL ? table->widths[i] : 0;
        widen(&aligned->layout[i], table->names[i]);
    }
    return true;
}

static void repeat(struct output *output, char character, size_t count)
{
    while (count-- > 0)
        output_bytes(output, &character, 1);
}

static void write_cell(const struct table *table, int i, const char *text)
{
    const struct aligned *aligned = table->memory;
    const struct aligned_column *column = &aligned->layout[i];
    const size_t padding = column->width - utf8_length(text);
    repeat(table->output, ' ', column->numeric ? padding : 0);
    output_text(table->output, text);
    if (i + 1 == table->columns)
        output_text(table->output, "\n");
    else
        repeat(table->output, ' ', (column->numeric ? 0 : padding) + GAP);
}

static void write_heading(const struct table *table)
{
    const struct aligned *aligned = table->memory;
    for (int i = 0; i < table->columns; i++)
        write_cell(table, i, table->names[i]);
    for (int i = 0; i < table->columns; i++) {
        repeat(table->output, '-', aligned->layout[i].width);
        output_text(table->output, i + 1 == table->columns ? "\n" : "  ");
    }
}

/* Writes the header and the rows that were held back, unless that has been done. */
static void start_streaming(struct table *table)
{
    struct aligned *aligned = table->memory;
    if (aligned->streaming)
        return;
    aligned->streaming = true;
    table->style->heading(table);
    const char *text = aligned->held;
    for (size_t row = 0; row < aligned->held_rows; row++)
        for (int i = 0; i < table->columns; i++, text += strlen(text) + 1)
            table->style->cell(table, i, text);
}

bool aligned_row(struct table *table, const struct cell *cells, struct error *error)
{
    struct aligned *aligned = table->memory;
    size_t bytes = 0;
    for (int i = 0; i < table->columns; i++) {
        widen(&aligned->layout[i], cells[i].text);
        bytes += strlen(cells[i].text) + 1;
        if (!aligned->streaming) {
            aligned->layout[i].numeric |=
                cells[i].kind == CELL_NUMBER || cells[i].kind == CELL_COUNT;
            aligned->layout[i].digits |= text_is_whole(cells[i].text);
        }
    }
    if (aligned->held_rows == HELD_ROWS || bytes > HELD_BYTES - aligned->held_bytes)
        start_streaming(table);

    for (int i = 0; i < table->columns; i++) {
        if (aligned->streaming) {
            table->style->cell(table, i, cells[i].text);
        } else {
            const size_t length = strlen(cells[i].text) + 1;
            memcpy(aligned->held + aligned->held_bytes, cells[i].text, length);
            aligned->held_bytes += length;
        }
    }
    aligned->held_rows += !aligned->streaming;
    return output_check(table->output, error);
}

void aligned_end(struct table *table)
{
    start_streaming(table);
    output_text(table->output, table->style->finish);
}

bool aligned_has_numbers(const struct table *table, int column)
{
    const struct aligned *aligned = table->memory;
    return aligned->layout[column].numeric || aligned->layout[column].digits;
}

const struct row_style rows_aligned = {ALIGNED_STYLE(write_heading, write_cell, aligned_end),
                                       .finish = ""};
