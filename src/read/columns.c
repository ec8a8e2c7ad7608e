#include "read/columns.h"

#include <stdlib.h>
#include <string.h>

#include "read/axes.h"

#define PADDING " \t\""
#define MAX_NAMES 200 /* the bytes after which a notice names no further column */

struct sheet {
    struct pasted *pasted;
    char delimiter;
    size_t width, axes[3]; /* the header's number of fields, and those of the axes, from the left */
    char order[4];
    struct stretch *fields; /* of the line that was cut last */
    size_t count;
    struct column {
        bool has_text, has_numbers; /* in any row that fits */
    } * columns;
};

static bool is_comment(const char *text)
{
    return is_in("#%", *text) || strncmp(text, "//", 2) == 0 || strncmp(text, "/*", 2) == 0 ||
           strncmp(text, "(*", 2) == 0 || strncmp(text, "\\\\", 2) == 0;
}

/* The end of the field at `start` if it is quoted as in CSV, and otherwise `start`. Two stray
 * quotes, such as ditto marks, must not hide the numbers of a row between them. */
static size_t skip_quotes(const struct sheet *sheet, size_t start)
{
    const struct lines *lines = &sheet->pasted->lines; /* a typeset quote is no quote of CSV */
    const char *text = sheet->pasted->text, ends[] = {sheet->delimiter, '\n', '\0'};
    const size_t first = start + strspn(text + start, " ");
    size_t at = first, numbers = 0;
    bool open = false;
    for (; at < lines->length && (open || lines->typed[at] == '"'); at++) {
        open ^= lines->typed[at] == '"';
        if (is_in(ends, text[at]))
            numbers += is_in(DIGITS, text[at + 1 + strspn(text + at + 1, "-+ ")]);
    }
    if (open || (numbers >= 2 && memchr(text + first, '\n', at - first) != NULL))
        return start;
    return is_in(ends, text[at + strspn(text + at, " ")]) ? at : start;
}

/* Cuts the line at `at` into fields, and returns its end. A remark after the last coordinate ends
 * the fields early. */
static size_t cut_line(struct sheet *sheet, size_t at)
{
    const char *text = sheet->pasted->text;
    for (sheet->count = 0;; at++) {
        const bool takes_remark = sheet->count == sheet->axes[2];
        const size_t start = at;
        at = skip_quotes(sheet, start);
        while (text[at] != sheet->delimiter && text[at] != '\n' &&
               !(takes_remark && is_comment(text + at)))
            at++;
        sheet->fields[sheet->count++] = (struct stretch){start, at};
        if (text[at] != sheet->delimiter)
            return at + strcspn(text + at, "\n");
    }
}

/* A field of that line, without the blanks and quotes at its ends. Past the last, it is empty. */
static struct stretch content(const struct sheet *sheet, size_t column)
{
    const char *text = sheet->pasted->text;
    struct stretch field = column < sheet->count ? sheet->fields[column] : (struct stretch){0};
    while (field.start < field.end && is_in(PADDING, text[field.start]))
        field.start++;
    field.end = (size_t)(skip_back(PADDING, text + field.start, text + field.end) - text);
    return field;
}

static bool holds_any(const struct sheet *sheet, size_t column, const char *set)
{
    const struct stretch field = content(sheet, column);
    for (size_t at = field.start; at < field.end; at++)
        if (is_in(set, sheet->pasted->text[at]))
            return true;
    return false;
}

static bool is_empty(const struct sheet *sheet, size_t column)
{
    return content(sheet, column).end == content(sheet, column).start;
}

static bool is_number(const struct sheet *sheet, size_t column)
{
    if (!holds_any(sheet, column, DIGITS))
        return false;
    const char *text = sheet->pasted->text;
    char *end;
    (void)strtod(text + content(sheet, column).start, &end); /* only its extent matters */
    return end == text + content(sheet, column).end;
}

/* Whether a field has digits and letters, and is no number: "P1" or "about 2", but not "2e0". */
static bool mixes_words(const struct sheet *sheet, size_t column)
{
    return holds_any(sheet, column, DIGITS) && holds_any(sheet, column, LETTERS) &&
           !is_number(sheet, column);
}

/* Whether the line at `at` is a header. A name may have a unit or a remark, as in z (mm). */
static bool read_header(struct sheet *sheet, size_t at)
{
    for (const char *delimiter = "\t;,"; *delimiter != '\0'; delimiter++) {
        sheet->delimiter = *delimiter;
        sheet->axes[2] = SIZE_MAX; /* no field takes a remark yet */
        cut_line(sheet, at);
        size_t found = 0;
        for (size_t column = 0; column < sheet->count; column++) {
            const struct stretch field = content(sheet, column);
            const char *name = sheet->pasted->text + field.start;
            if (field.end == field.start || !is_in("xyz", *name))
                continue;
            if (field.end > field.start + 1 && !is_in("([#%", name[1 + strspn(name + 1, " ")]))
                continue;
            sheet->order[found % 3] = *name;
            sheet->axes[found++ % 3] = column;
        }
        if (found == 3 && axes_are_named(sheet->order))
            return true;
    }
    return false;
}

static bool is_axis(const struct sheet *sheet, size_t column)
{
    return column == sheet->axes[0] || column == sheet->axes[1] || column == sheet->axes[2];
}

/* Blanks the fields of a row that are no coordinates, each with its delimiter. */
static void take_row(struct sheet *sheet)
{
    struct pasted *pasted = sheet->pasted;
    for (size_t column = 0; column < sheet->count; column++) {
        if (is_axis(sheet, column))
            continue;
        const struct stretch field = sheet->fields[column];
        sheet->columns[column].has_text |= !is_empty(sheet, column);
        sheet->columns[column].has_numbers |=
            holds_any(sheet, column, DIGITS) && !mixes_words(sheet, column);
        const size_t length = field.end - field.start + (pasted->text[field.end] != '\n');
        memset(pasted->text + field.start, ' ', length);
        memset(pasted->unread + field.start, ' ', length);
    }
}

/* Blanks the header, and names the further columns of numbers. A unit, or words above an empty
 * column, may say what the numbers mean, and stay to be told. */
static void take_header(struct sheet *sheet, size_t start)
{
    struct pasted *pasted = sheet->pasted;
    const size_t end = cut_line(sheet, start);
    struct error names = {0};
    int named = 0;
    for (size_t column = 0; column < sheet->count; column++) {
        const struct stretch name = content(sheet, column);
        if (is_axis(sheet, column) ? name.end == name.start + 1 : sheet->columns[column].has_text)
            pasted_erase(pasted->unread, name.start, name.end);
        if (!sheet->columns[column].has_numbers || strlen(names.message) > MAX_NAMES)
            continue;
        error_append(&names, "%s", named++ > 0 ? " and " : "");
        if (name.end > name.start)
            error_append(&names, "'%s'", lines_quote(&pasted->lines, name.start, name.end).chars);
        else
            error_append(&names, "%zu", column + 1);
    }
    pasted_erase(pasted->text, start, end);
    error_append(&names, "%s were passed over",
                 strlen(names.message) > MAX_NAMES ? " and any others" : "");
    error_prepend(&names, "the numbers in the column%s ", named > 1 ? "s" : "");
    if (named > 0)
        pasted_tell(pasted, (struct stretch){0}, names.message);
}

/* Whether the rules for prose would take part of the line's coordinates for a comment. */
static bool has_early_comment(const struct sheet *sheet)
{
    const char *text = sheet->pasted->text;
    const size_t last = sheet->count <= sheet->axes[2] ? sheet->count - 1 : sheet->axes[2];
    for (size_t at = sheet->fields[0].start; at < sheet->fields[last].start; at++)
        if (is_comment(text + at))
            return true;
    return false;
}

enum line_kind {
    LINE_ROW,      /* it has something for each coordinate */
    LINE_EMPTY,    /* it has nothing for any */
    LINE_SPOILT,   /* it has two numbers, and stands among the rows */
    LINE_DOUBTFUL, /* it may be a spoilt row that the rules for prose would miss, or a footer */
    LINE_PROSE     /* any other, such as a footer or a point in brackets */
};

static enum line_kind judge_line(const struct sheet *sheet, bool after_gap)
{
    int all_numbers = 0, numbers = 0, with_digit = 0, empty = 0;
    const bool is_short = sheet->count <= sheet->axes[2];
    bool fits = !is_short, has_words = false;
    for (size_t column = 0; column < sheet->count; column++) {
        fits &= column < sheet->width || is_empty(sheet, column);
        all_numbers += is_number(sheet, column);
        if (!is_axis(sheet, column))
            continue;
        fits &= !holds_any(sheet, column, "()[]{}");
        has_words |= mixes_words(sheet, column);
        numbers += is_number(sheet, column);
        with_digit += holds_any(sheet, column, DIGITS);
        empty += is_empty(sheet, column);
    }
    if (fits && with_digit == 3)
        return has_words ? LINE_DOUBTFUL : LINE_ROW;
    if (fits && empty == 3)
        return LINE_EMPTY;
    if (fits && numbers == 2)
        return after_gap ? LINE_DOUBTFUL : LINE_SPOILT;
    if (!after_gap && numbers == (is_short ? 2 : 1) && (fits || is_short))
        return LINE_DOUBTFUL;
    if (is_short && all_numbers >= 3)
        return LINE_DOUBTFUL;
    return all_numbers > 0 && has_early_comment(sheet) ? LINE_DOUBTFUL : LINE_PROSE;
}

/* Names the first coordinate of a line that is no number. */
static bool refuse_line(const struct sheet *sheet, struct stretch line, struct error *error)
{
    int axis = 0;
    while (axis < 3 && is_number(sheet, sheet->axes[axis]))
        axis++;
    if (axis == 3)
        return pasted_refuse(sheet->pasted, line, "has more fields than the header", error);
    if (!is_empty(sheet, sheet->axes[axis]))
        return pasted_refuse(sheet->pasted, content(sheet, sheet->axes[axis]),
                             "is not a whole number", error);
    return pasted_refuse(sheet->pasted, line,
                         text_format("has no number for %c", sheet->order[axis]).chars, error);
}

/* The end of a comment that starts the line at `at`, or else `at`. A first heading may be #. */
static size_t skip_comment(const struct sheet *sheet, size_t at)
{
    const char *text = sheet->pasted->text, *first = text + at + strspn(text + at, " \t");
    if (!is_comment(first) || (sheet->width == 0 && *first == '#' && is_in(",;\t", first[1])))
        return at;
    const char *last = first;
    if (first[1] == '*' && is_in("/(", *first))
        last = strstr(first + 2, *first == '/' ? "*/" : "*)");
    return last == NULL ? sheet->pasted->length : (size_t)(strchr(last, '\n') - text);
}

static bool take_lines(struct sheet *sheet, struct column_reading *found, struct error *error)
{
    struct pasted *pasted = sheet->pasted;
    size_t header = 0;
    bool after_gap = false, has_doubt = false;
    for (size_t at = 1, end; at < pasted->length; at = end + 1) {
        if ((end = skip_comment(sheet, at)) > at)
            continue;
        end = at + strcspn(pasted->text + at, "\n");
        if (sheet->width == 0 && !read_header(sheet, at))
            continue;
        end = cut_line(sheet, at);
        if (sheet->width == 0) {
            sheet->width = sheet->count;
            header = at;
            continue;
        }
        const enum line_kind kind = judge_line(sheet, after_gap);
        if (kind == LINE_SPOILT || (kind == LINE_DOUBTFUL && !has_doubt))
            refuse_line(sheet, (struct stretch){at, end}, error);
        if (kind == LINE_SPOILT)
            return false;
        has_doubt |= kind == LINE_DOUBTFUL;
        found->rows += kind == LINE_ROW;
        after_gap = found->rows > 0 && kind != LINE_ROW;
        if (kind == LINE_ROW)
            take_row(sheet);
        if (kind == LINE_EMPTY)
            pasted_erase(pasted->text, at, end); /* it is still told */
    }
    if (found->rows > 0) {
        take_header(sheet, header);
        memcpy(found->order, sheet->order, sizeof sheet->order);
        found->has_doubt = has_doubt;
    }
    return true;
}

bool columns_take(struct pasted *pasted, struct column_reading *found, struct error *error)
{
    *found = (struct column_reading){.order = "xyz"};
    struct sheet sheet = {.pasted = pasted,
                          .fields = calloc(pasted->length, sizeof *sheet.fields),
                          .columns = calloc(pasted->length, sizeof *sheet.columns)};
    const bool ok = sheet.fields != NULL && sheet.columns != NULL ? take_lines(&sheet, found, error)
                                                                  : FAIL_MEMORY(error);
    free(sheet.fields);
    free(sheet.columns);
    return ok;
}
