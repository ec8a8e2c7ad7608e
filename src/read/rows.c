#include "read/rows.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "support/bounds.h"

#define BOUNDARIES "\n;()[]{}"

struct cutter {
    const struct pasted *pasted;
    struct rows *rows;
    struct numeral *free_cell;
    bool in_run, by_semicolons; /* whether a number would join the cells, and what parts them */
    int depth;
    struct bracket {
        size_t at;
        struct row *first; /* inside it */
        const struct numeral *prefix;
    } open[MAX_DEPTH];
    struct text_line {
        struct row *row; /* its last with three cells or more */
        int rows, depth; /* how many of those it has, and the depth at its start */
        enum kind kind;  /* the greatest in it */
    } line;
};

const char *skip_back(const char *set, const char *text, const char *at)
{
    while (at > text && is_in(set, at[-1]))
        at--;
    return at;
}

/* Sets the value and style of a cell, and returns its flaw or NULL. A double holds any coordinate
 * exactly, but strtod() may round a fraction such as 1e-400 or 3.00000000000000001 to a whole
 * number. So the digits are inspected as well. */
static const char *evaluate(const char *digits, const char *end, struct numeral *cell)
{
    char *after;
    const double number = strtod(digits, &after);
    if (after != end || strspn(digits, DIGITS ".") == 0 || digits[1] == 'x')
        return *after == '/'           ? "is a fraction"
               : *after == ODD_SIGN    ? "has a sign that is not read; write each point with - or +"
               : *after == INNER_COMMA ? "has a comma inside a number; write it in digits alone"
                                       : "is not a whole number";
    if (number > MAX_COORDINATE)
        return "is too large; coordinates may be up to 10^9 in size";
    cell->value = (int64_t)number;
    const char *first = digits + strspn(digits, "0."), *point = digits + strspn(digits, DIGITS);
    const size_t length = strspn(first, DIGITS ".");
    const bool like_thousands = *digits != '0' && point <= digits + 3 && end == point + 4;
    cell->style = *point != '.' ? PLAIN : like_thousands ? LIKE_THOUSANDS : DECIMAL;
    const bool far_digit = length > 11 && strspn(first + 11, "0.") < length - 11;
    const bool whole = number <= (double)cell->value && !far_digit && (number > 0 || length == 0);
    return whole ? NULL : "is a fraction, not a whole number";
}

/* Cuts the word or number at cell->span.start, with the subscript of P[1] or sqrt(2). */
static enum kind cut_cell(const char *text, struct numeral *cell)
{
    const char *start = text + cell->span.start, *body = start + is_in("-+P", *start);
    const size_t gap = body > start ? strspn(body, " ") : 0; /* Maxima writes - 3 */
    body += is_in(DIGITS, body[gap]) && (gap == 1 || *start == BOTH_SIGNS) ? gap : 0;
    const char *end = body + strcspn(body, SEPARATORS BOUNDARIES);
    const bool is_name = is_in(LETTERS "_", *start);
    const size_t subscript = is_in("([{", *end) ? strspn(end + 1, DIGITS) : 0;
    if (subscript > 0 && is_in(")]}", end[1 + subscript]) && (is_name || is_in(LETTERS, end[-1])))
        end += subscript + 2;
    cell->span.end = (size_t)(end - text);
    bool numeric = is_in("-+P*/", *start);
    for (const char *at = start; at < end; at++) {
        if (strspn(at, LETTERS) >= 3 && strncmp(start, "and ", 4) != 0)
            return PROSE;
        numeric |= is_in(DIGITS "!M", *at);
    }
    cell->flaw = evaluate(body, end, cell);
    cell->value *= *start == '-' ? -1 : 1;
    cell->both_signs = *start == BOTH_SIGNS && cell->value != 0;
    return numeric && !is_name ? NUMBER : WORD;
}

static void end_row(struct cutter *cutter)
{
    cutter->rows->end += cutter->rows->end->span.end > 0;
    cutter->in_run = cutter->by_semicolons = false;
}

/* The number that stands directly before the bracket at `at`, or NULL. A number that two typed
 * spaces part from the bracket is in another column, and does not count. */
static const struct numeral *prefix_of(const struct cutter *cutter, size_t at)
{
    if (!cutter->in_run || cutter->rows->end->prose > 0)
        return NULL;
    const struct numeral *number = cutter->free_cell - 1;
    const char *typed = cutter->pasted->lines.text;
    for (size_t i = number->span.end; i < at; i++)
        if (cutter->pasted->text[i] != ' ' || (typed[i] == ' ' && typed[i - 1] == ' '))
            return NULL;
    return number;
}

/* Passes what touches a pair of brackets on to the rows inside. A function's name belongs to its
 * brackets, as in 2*Matrix(...). */
static void close_bracket(struct cutter *cutter, size_t at)
{
    assert(cutter->depth > 0);
    if (--cutter->depth >= MAX_DEPTH)
        return;
    const struct bracket *bracket = &cutter->open[cutter->depth];
    const char *text = cutter->pasted->text, *opener = text + bracket->at;
    const char *name = skip_back(LETTERS DIGITS "._", text, opener);
    name = is_in(LETTERS, *name) ? name : opener;
    const char *before = skip_back(" ", text, name) - 1;
    const char *after = text + at + 1 + strspn(text + at + 1, " ");
    const bool opposite = *before == BOTH_SIGNS && name == opener;
    const bool transposed = (*before == TRANSPOSE_NEXT) != (*after == TRANSPOSE_LAST);
    for (struct row *row = bracket->first; row < cutter->rows->end; row++) {
        row->prefix = row->prefix != NULL ? row->prefix : bracket->prefix;
        row->opposite |= opposite;
        row->transposed ^= transposed && cutter->rows->end - bracket->first >= 3;
        if (is_in("-+*/PM", *before) && !opposite)
            row->arithmetic = (struct stretch){(size_t)(before - text), at + 1};
        else if (is_in("-+*/^", *after))
            row->arithmetic = (struct stretch){at, (size_t)(after - text) + 2};
    }
}

/* Handles a bracket, line end or semicolon. These end the row, with two exceptions: a point in
 * brackets may continue on the next line, and semicolons part the cells of a row such as 1;2;3. */
static void take_boundary(struct cutter *cutter, size_t at)
{
    const char sign = cutter->pasted->text[at];
    const struct numeral *prefix = is_in("([{", sign) ? prefix_of(cutter, at) : NULL;
    const int width = cutter->rows->end->width;
    const bool wraps = sign == '\n' && cutter->depth > 0 && cutter->in_run && width < 3;
    cutter->by_semicolons |= sign == ';' && width == 1;
    if (!wraps && !(sign == ';' && cutter->by_semicolons))
        end_row(cutter);
    if (is_in("([{", sign) && cutter->depth++ < MAX_DEPTH)
        cutter->open[cutter->depth - 1] = (struct bracket){at, cutter->rows->end, prefix};
    else if (is_in(")]}", sign) && cutter->depth > 0)
        close_bracket(cutter, at);
    else if (is_in("]}", sign))
        cutter->rows->unpaired = (struct stretch){at, at + 1};
    if (sign == '\n' && cutter->line.rows == 1 && cutter->line.depth + cutter->depth == 0)
        cutter->line.row->beside = cutter->line.kind;
    if (sign == '\n')
        cutter->line = (struct text_line){.depth = cutter->depth};
}

/* Returns where the word or number ends. */
static size_t take_cell(struct cutter *cutter, size_t start)
{
    struct numeral cell = {.span.start = start};
    const enum kind kind = cut_cell(cutter->pasted->text, &cell);
    if (kind != NUMBER && cutter->rows->end->width >= 3)
        end_row(cutter);
    struct row *row = cutter->rows->end;
    row->span = (struct stretch){row->span.end > 0 ? row->span.start : start, cell.span.end};
    row->depth = cutter->depth;
    row->words += kind != NUMBER;
    row->prose += kind == PROSE;
    if (kind == PROSE && cutter->line.kind == PROSE && cutter->line.rows == 0)
        cutter->line.kind = SENTENCE;
    cutter->line.kind = kind > cutter->line.kind ? kind : cutter->line.kind;
    if (kind == NUMBER) {
        row->numbers++;
        row->width = cutter->in_run ? row->width + 1 : 1;
        *cutter->free_cell++ = cell;
        row->cells = cutter->free_cell - row->width;
        cutter->line.rows += row->width == 3;
        cutter->line.row = row->width == 3 ? row : cutter->line.row;
    }
    cutter->in_run = kind == NUMBER;
    return cell.span.end;
}

bool rows_cut(const struct pasted *pasted, struct rows *rows, struct error *error)
{
    rows->end = rows->all = calloc(pasted->length, sizeof *rows->all);
    rows->cells = calloc(pasted->length, sizeof *rows->cells);
    if (rows->all == NULL || rows->cells == NULL)
        return FAIL_MEMORY(error);
    struct cutter cutter = {.pasted = pasted, .rows = rows, .free_cell = rows->cells};
    const char *text = pasted->text;
    assert(text[0] == '\n' && text[pasted->length - 1] == '\n'); /* they stop every scan */
    for (size_t at = 0; text[at += strspn(text + at, SEPARATORS)] != '\0';) {
        if (is_in(BOUNDARIES, text[at]))
            take_boundary(&cutter, at++);
        else if (text[at] == BOTH_SIGNS && is_in("([{", text[at + 1 + strspn(text + at + 1, " ")]))
            at++; /* close_bracket() finds it */
        else
            at = take_cell(&cutter, at);
    }
    if (cutter.depth > 0)
        rows->unpaired = (struct stretch){cutter.open[0].at, cutter.open[0].at + 1};
    for (end_row(&cutter); cutter.depth > 0;)
        close_bracket(&cutter, pasted->length - 1);
    return true;
}

/* Adds a mirror image of each point: in one axis, or in all three if that is -1. */
static void add_mirrored(struct figure *figure, int axis)
{
    assert(2 * figure->count <= MAX_POINTS);
    for (int i = 0, half = figure->count; i < half; i++) {
        struct point *image = &figure->points[figure->count++];
        for (int j = 0; j < 3; j++)
            image->at[j] = (axis < 0 || axis == j ? -1 : 1) * figure->points[i].at[j];
    }
}

struct figure rows_points(const struct numeral cells[3], const char *order, bool opposite)
{
    struct figure figure = {.count = 1};
    for (int j = 0; j < 3; j++) {
        if (cells[j].flaw != NULL)
            return (struct figure){0};
        figure.points[0].at[order[j] - 'x'] = cells[j].value;
    }
    for (int j = 0; j < 3; j++)
        if (cells[j].both_signs)
            add_mirrored(&figure, order[j] - 'x');
    if (opposite && figure.count < MAX_POINTS)
        add_mirrored(&figure, -1);
    return figure;
}
