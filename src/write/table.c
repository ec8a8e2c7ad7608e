#include "write/table.h"

#include <stdlib.h>
#include <string.h>

#include "support/bounds.h"
#include "support/text.h"
#include "write/json.h"

bool table_begin(struct table *table, struct error *error)
{
    return table->style->begin(table, error);
}

bool table_row(struct table *table, const struct cell *cells, struct error *error)
{
    const bool ok = table->style->row(table, cells, error);
    table->rows++;
    return ok;
}

bool table_end(struct table *table, struct error *error)
{
    if (table->style->end != NULL)
        table->style->end(table);
    return output_check(table->output, error);
}

void table_clear(struct table *table)
{
    free(table->memory);
}

/* A spreadsheet takes a sign for the start of a formula, unless just a number follows. */
static bool is_formula(struct cell cell)
{
    if (cell.kind != CELL_TEXT)
        return false;
    const char *text = cell.text + strspn(cell.text, " \t\r\n");
    if (*text == '\0' || strchr("=@+-", *text) == NULL)
        return false;
    return text[1 + (*text == '=' ? 0 : strspn(text + 1, DIGITS "."))] != '\0';
}

/* RFC 4180, with the line ends of Unix. */
static void write_csv_field(const struct table *table, int column, struct cell cell)
{
    struct output *output = table->output;
    const char *text = cell.text;
    if (is_formula(cell))
        output->notice =
            "a text in the CSV starts with =, +, - or @, so a spreadsheet would run it "
            "as a formula; import its column as text";
    /* A lone empty field is quoted, or readers would skip its line. */
    if (strpbrk(text, ",\"\r\n") == NULL && (*text != '\0' || table->columns > 1)) {
        output_text(output, text);
    } else {
        output_text(output, "\"");
        for (const char *quote; (quote = strchr(text, '"')) != NULL; text = quote + 1) {
            output_bytes(output, text, (size_t)(quote + 1 - text));
            output_text(output, "\"");
        }
        output_text(output, text);
        output_text(output, "\"");
    }
    output_text(output, column + 1 == table->columns ? "\n" : ",");
}

static bool begin_csv(struct table *table, struct error *error)
{
    for (int i = 0; i < table->columns; i++)
        write_csv_field(table, i, (struct cell){CELL_TEXT, table->names[i]});
    return output_check(table->output, error);
}

static bool add_csv(struct table *table, const struct cell *cells, struct error *error)
{
    for (int i = 0; i < table->columns; i++)
        write_csv_field(table, i, cells[i]);
    return output_check(table->output, error);
}

static const struct row_style rows_csv = {.begin = begin_csv, .row = add_csv};

static void punctuate(const struct table *table, const char *text)
{
    for (const char *mark; (mark = strchr(text, '@')) != NULL; text = mark + 1) {
        output_bytes(table->output, text, (size_t)(mark - text));
        output_text(table->output, table->title);
    }
    output_text(table->output, text);
}

static void finish(struct table *table)
{
    punctuate(table, table->style->finish);
}

static bool begin_list(struct table *table, struct error *error)
{
    const struct row_style *style = table->style;
    for (int i = 0; !style->named_cells && i < table->columns; i++) {
        punctuate(table, i == 0 ? style->names_before : ", ");
        output_format(table->output, "\"%s\"%s", table->names[i],
                      i + 1 == table->columns ? style->names_after : "");
    }
    punctuate(table, style->start);
    return output_check(table->output, error);
}

static void start_row(const struct table *table)
{
    output_text(table->output, table->rows > 0 ? table->style->between_rows : "");
    punctuate(table, table->style->row_start);
}

static bool add_object(struct table *table, const struct cell *cells, struct error *error)
{
    struct json row = {0};
    for (int i = 0; i < table->columns; i++)
        json_add(&row, table->names[i], cells[i].kind, cells[i].text);
    start_row(table);
    return json_write(&row, table->output, error);
}

static bool add_list(struct table *table, const struct cell *cells, struct error *error)
{
    start_row(table);
    for (int i = 0; i < table->columns; i++) {
        output_text(table->output, i == 0 ? "" : ", ");
        if (table->style->named_cells)
            output_format(table->output, "\"%s\": ", table->names[i]);
        output_format(table->output, cells[i].kind == CELL_TEXT ? "\"%s\"" : "%s",
                      cells[i].kind == CELL_NULL ? table->style->null : cells[i].text);
    }
    output_text(table->output, table->style->row_end);
    return output_check(table->output, error);
}

static const struct row_style rows_json = {
    .named_cells = true,
    .begin = begin_list,
    .row = add_object,
    .end = finish,
    .start = "[",
    .row_start = "\n",
    .between_rows = ",",
    .finish = "\n]\n",
};

/* GP's stack is small. So each row is a statement that adds to a List, which lies outside the
 * stack, and the List becomes a vector only if that fits. */
static const struct row_style rows_gp = {
    .begin = begin_list,
    .row = add_list,
    .end = finish,
    .null = "\"\"",
    .names_before = "@_columns = [",
    .names_after = "];\n",
    .start = "@ = List();\n",
    .row_start = "listput(@, [",
    .row_end = "]);\n",
    .between_rows = "",
    .finish = "iferr(@ = Vec(@), E, , errname(E) == \"e_STACK\");\n",
};

static const struct row_style rows_sage = {
    .named_cells = true,
    .begin = begin_list,
    .row = add_list,
    .end = finish,
    .null = "None",
    .start = "@ = [",
    .row_start = "\n    {",
    .row_end = "}",
    .between_rows = ",",
    .finish = "\n]\n",
};

static const struct row_style rows_maple = {
    .begin = begin_list,
    .row = add_list,
    .end = finish,
    .null = "\"\"",
    .names_before = "@_columns := [",
    .names_after = "]:\n",
    .start = "@ := [",
    .row_start = "\n    [",
    .row_end = "]",
    .between_rows = ",",
    .finish = "\n]:\n",
};

const struct format_facts formats[] = {
    {"text", &rows_aligned}, {"table", &rows_aligned},
    {"csv", &rows_csv},      {"json", &rows_json},
    {"bfile", &rows_terms},  {"gp", &rows_gp},
    {"sage", &rows_sage},    {"maple", &rows_maple},
    {"latex", &rows_latex},  {"longtable", &rows_longtable},
    {"svg", NULL},           {"off", NULL},
};
_Static_assert(COUNT_OF(formats) == FORMAT_COUNT, "each format has a row");
