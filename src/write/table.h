/* Streams rows of cells, in the style of one of the output formats. */
#ifndef OCTDB_WRITE_TABLE_H
#define OCTDB_WRITE_TABLE_H

#include <stdint.h>

#include "number/wide.h"
#include "write/output.h"

/* A value on its way out, as text with a kind that tells each format how to quote it. */
struct cell {
    enum cell_kind {
        CELL_NULL,   /* its text is empty */
        CELL_NUMBER, /* a JSON number */
        CELL_COUNT,  /* digits that JSON carries as a string, since its readers round */
        CELL_LIST,   /* a JSON array */
        CELL_TEXT    /* UTF-8 */
    } kind;
    const char *text;
};

/* Set the fields up to `widths`, and zero the rest. */
struct table {
    struct output *output;
    const struct row_style *style;
    int columns;
    const char *const *names;
    const char *title;    /* what an algebra system is to call it */
    const size_t *widths; /* least widths, from a caller that knows what later rows need; or NULL */

    int64_t rows; /* written so far */
    void *memory; /* what the style keeps between rows, for free() */
};

/* Call table_clear() even after a failure. */
bool table_begin(struct table *table, struct error *error);
bool table_row(struct table *table, const struct cell *cells, struct error *error);
bool table_end(struct table *table, struct error *error);
void table_clear(struct table *table);

/* How a format writes a table. In GP, Sage and Maple it is a list named by its title, and text is
 * written between quotes as it is, so it must be plain. */
struct row_style {
    bool for_terminal; /* it is read by people, so it should be narrow */
    bool named_cells;  /* each cell goes by its column's name, so those must differ */

    bool (*begin)(struct table *table, struct error *error);
    bool (*row)(struct table *table, const struct cell *cells, struct error *error);
    void (*end)(struct table *table); /* may be NULL */

    /* How a style that holds back its first rows, as aligned.c does, then writes them. */
    void (*heading)(const struct table *table);
    void (*cell)(const struct table *table, int column, const char *text);

    /* The punctuation of a style that is a list of rows. In it, @ stands for the title. */
    const char *null;
    const char *names_before, *names_after; /* around the column names, unless cells are named */
    const char *start, *row_start, *row_end, *between_rows, *finish;
};

/* Some styles have files of their own: aligned.c, latex.c and terms.c. */
extern const struct row_style rows_aligned, rows_latex, rows_longtable, rows_terms;

/* What latex.c takes from aligned.c. A number that came as text counts in aligned_has_numbers(). */
bool aligned_begin(struct table *table, struct error *error);
bool aligned_row(struct table *table, const struct cell *cells, struct error *error);
void aligned_end(struct table *table);
bool aligned_has_numbers(const struct table *table, int column);
#define ALIGNED_STYLE(write_heading, write_cell, write_end)                                        \
    .for_terminal = true, .begin = aligned_begin, .row = aligned_row, .end = (write_end),          \
    .heading = (write_heading), .cell = (write_cell)

enum format {
    FORMAT_TEXT,
    FORMAT_TABLE,
    FORMAT_CSV,
    FORMAT_JSON,
    FORMAT_BFILE,
    FORMAT_GP,
    FORMAT_SAGE,
    FORMAT_MAPLE,
    FORMAT_LATEX,
    FORMAT_LONGTABLE,
    FORMAT_SVG,
    FORMAT_OFF,
    FORMAT_COUNT
};

/* A set of formats has one bit for each. */
#define FORMAT_BIT(format) (1U << (unsigned)(format))
#define LATEX_FORMATS (FORMAT_BIT(FORMAT_LATEX) | FORMAT_BIT(FORMAT_LONGTABLE))

/* The one table of output formats, by enum format. */
extern const struct format_facts {
    const char *name;
    const struct row_style *rows; /* NULL for a picture */
} formats[];

#endif
