#include "read/bfile.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define MARKS ",;|" /* which part numbers, as blanks do */
#define BLANKS " \t\"`"
#define OPENERS "([{"
#define CLOSERS ")]}"
#define GAP MARKS BLANKS OPENERS CLOSERS
#define MAX_INDEX_DIGITS 18
#define MAX_FLOAT_DIGITS 15 /* which any spreadsheet or double keeps */

#define THOUSANDS "seems to have commas inside a number; write it in digits alone"
#define CONSECUTIVE ", but a b-file's indices are consecutive"
#define NO_INDEX "line %" PRId64 ": the index is missing"
#define THIRD_COLUMN "has a third column; give only an index and its term"

/* What lies between two numbers. */
struct gap {
    char mark;           /* the separator, or else a space */
    bool starts_row;     /* the second number does */
    bool like_thousands; /* it is just a comma, with three digits after it */
};

/* Quotes the line from a little before `at`. */
static bool refuse(const struct lines *lines, const char *at, const char *why, struct error *error)
{
    const size_t start = (size_t)(at - lines->text);
    return FAIL(error, "line %" PRId64 ": '%s' %s", lines->number,
                lines_quote(lines, start < 40 ? 0 : start - 20, lines->length).chars, why);
}

/* Counts the words before any of `ends` that are, or start like, numbers. */
static size_t count_numbers(const char *text, const char *ends)
{
    size_t count = 0;
    for (const char *end = text + strcspn(text, ends); (text += strspn(text, GAP)) < end;
         text += strcspn(text, GAP))
        count += is_in(DIGITS, text[is_in("+-", *text)]);
    return count;
}

/* The column, from 0, in which a place of the text lies. */
static size_t column_of(const char *text, const char *place)
{
    size_t column = 0;
    for (; text < place; text++)
        column += is_in(MARKS "\t", *text);
    return column;
}

/* The length of the OEIS number that `text` starts with, or 0. */
static size_t id_length(const char *text)
{
    return *text == 'a' ? 1 + strspn(text + 1, DIGITS) : 0;
}

/* Moves reader->rest to the terms in a line of the OEIS: one of an entry, as "%S A178797 0,1,8,",
 * or of its file of all sequences, as "A178797 ,0,1,8,". */
static bool take_oeis_line(struct bfile_reader *reader, char *text, struct error *error)
{
    int field = 'S';
    if (*text == '%') { /* the case matters, since %t and %o hold programs */
        field = reader->lines.typed[text + 1 - reader->lines.text];
        reader->lower_case |= field == 's';
        field = reader->lower_case ? toupper(field) : field;
        text += 3;
    }
    text += id_length(text);
    if (field == 'O' && strtoll(text, NULL, 10) != reader->offset)
        return refuse(&reader->lines, text,
                      text_format("lacks the offset %" PRId64, reader->offset).chars, error);
    reader->rest = is_in("STU", (char)field) ? text : strchr(text, '\0');
    reader->form = reader->form == UNDECIDED ? TERMS : reader->form;
    reader->separator = ',';
    return true;
}

/* Sets reader->rest to the part of the line that holds numbers. */
static bool trim_line(struct bfile_reader *reader, struct error *error)
{
    char *text = reader->lines.text + strspn(reader->lines.text, BLANKS MARKS);
    text[strcspn(text, "#")] = '\0';
    char *links = strstr(text, "(list;"); /* after an entry's data */
    char *end = links != NULL ? links : strchr(text, '\0');
    *end = '\0';
    for (char *at = end; at > text && is_in(GAP ".:?~X", at[-1]); at--) /* such as "..." */
        at[-1] = (char)(is_in(GAP, at[-1]) ? at[-1] : ' ');
    const char *after_id = text + id_length(text);
    if ((text[0] == '%' && text[1] >= 'a' && text[2] == ' ') ||
        (reader->form == UNDECIDED && strncmp(after_id, " ,", 2) == 0 &&
         is_in(DIGITS, after_id[2])))
        return take_oeis_line(reader, text, error);
    if (reader->form == UNDECIDED) { /* skips an assignment or prompt, and a header */
        char *equals = text + strcspn(text, "=,");
        if (*equals == '=' && strpbrk(equals, OPENERS ",") != NULL)
            text = equals + 1 + strspn(equals + 1, BLANKS);
        if ((islower(*text) || is_in("-:", *text)) && count_numbers(text, "") == 0) {
            reader->columns = column_of(text, end) + 1;
            text = end;
        }
    }
    reader->rest = text;
    return true;
}

static bool next_line(struct bfile_reader *reader, struct error *error)
{
    const struct lines *lines = &reader->lines;
    if (!lines_next(&reader->lines, error))
        return false;
    const bool may_have_terms = bfile_form_check(&reader->departures, lines);
    if (!trim_line(reader, error))
        return false;
    const size_t numbers = count_numbers(reader->rest, "");
    if (may_have_terms && numbers == 0)
        bfile_form_note(&reader->departures, lines, SKIPPED);
    const struct row_start start = {lines->number, column_of(lines->text, reader->rest)};
    if (numbers == 1 && reader->depth == 0)
        reader->lone = start;
    else if (numbers == 2)
        reader->pair = start;
    return true;
}

/* Moves reader->rest to the next number. At the end of the text it is empty. */
static bool skip_gap(struct bfile_reader *reader, struct gap *gap, struct error *error)
{
    *gap = (struct gap){.mark = ' ', .starts_row = reader->rest == NULL};
    if (reader->rest != NULL && (*reader->rest = reader->held) == ',')
        gap->like_thousands = strspn(reader->rest + 1, DIGITS) == 3;
    int marks = 0; /* since the last bracket or line end */
    while (reader->rest == NULL || (strchr(GAP, *reader->rest) != NULL && !reader->lines.ended)) {
        if (reader->rest == NULL || *reader->rest == '\0') { /* a pair may wrap in brackets */
            gap->starts_row |= reader->form != PAIRS || reader->depth == 0 || reader->cells == 2;
            marks = 0;
            if (!next_line(reader, error))
                return false;
            continue;
        }
        const char sign = *reader->rest++;
        marks = is_in(CLOSERS, sign) ? 0 : marks + is_in(MARKS, sign);
        gap->mark = (char)(is_in(MARKS, sign) ? sign : gap->mark);
        gap->starts_row |= is_in(OPENERS CLOSERS, sign);
        reader->depth += is_in(OPENERS, sign) - (is_in(CLOSERS, sign) && reader->depth > 0);
    }
    return marks < 2 || refuse(&reader->lines, reader->rest, "has a number missing", error);
}

/* The length of the .0 after the digits of a whole number that was written as a float, or 0. A long
 * one may have been rounded, and 1.000 may mean a thousand, so neither counts. */
static size_t zero_fraction(const char *end, size_t digits)
{
    const size_t zeros = *end == '.' ? strspn(end + 1, "0") : 0;
    const bool is_doubtful = digits > MAX_FLOAT_DIGITS || (zeros == 3 && digits <= 3);
    return zeros > 0 && !is_doubtful ? 1 + zeros : 0;
}

/* Cuts the integer at reader->rest, and makes its shortest form the term. */
static bool cut_integer(struct bfile_reader *reader, struct error *error)
{
    const bool negative = *reader->rest == '-';
    char *digits = reader->rest + is_in("+-", *reader->rest);
    char *end = digits + strspn(digits, DIGITS);
    char *after = end + zero_fraction(end, (size_t)(end - digits));
    if (end == digits || strchr(GAP, *after) == NULL)
        return refuse(&reader->lines, reader->rest,
                      "has more than whole numbers; write each in digits alone", error);
    reader->rest = after;
    reader->held = *after;
    *end = '\0';
    while (digits[0] == '0' && digits[1] != '\0')
        digits++;
    if (negative && *digits != '0')
        *--digits = '-';
    reader->term = digits;
    reader->cells++;
    return true;
}

/* Decides from the first row whether the text has terms or pairs. It has pairs if that row has two
 * numbers, or as many columns as the header. If its brackets are still open at the end of the line,
 * more numbers may follow, so it counts as a pair only inside a list of lists. */
static void decide(struct bfile_reader *reader)
{
    const char *text = reader->rest, *after = text + strcspn(text, GAP);
    const size_t count = count_numbers(text, CLOSERS);
    const bool wraps = reader->depth > 0 && strpbrk(text, CLOSERS) == NULL;
    const size_t columns = column_of(text, strchr(text, '\0')) + 1;
    const bool is_table = columns > 1 && columns == reader->columns;
    reader->form =
        is_table || (wraps ? reader->depth > 1 && count <= 2 : count == 2) ? PAIRS : TERMS;
    after += strspn(after, BLANKS);
    reader->separator = (char)(is_in(MARKS, *after) ? *after : count > 1 ? ' ' : '\0');
}

static bool take_term(struct bfile_reader *reader, struct gap gap, struct error *error)
{
    const struct lines *lines = &reader->lines;
    if (!gap.starts_row && reader->separator == '\0' && reader->lone.column > reader->pair.column)
        return FAIL(error, NO_INDEX, reader->lone.line); /* so the rows were pairs after all */
    if (!gap.starts_row && gap.mark != reader->separator)
        return refuse(lines, reader->rest,
                      gap.like_thousands ? THOUSANDS : "is not parted like the first terms", error);
    reader->tight |= !gap.like_thousands && !gap.starts_row && reader->rest[-1] == ',';
    if (gap.like_thousands && !reader->tight && *reader->doubt.message == '\0')
        refuse(lines, reader->rest, THOUSANDS, &reader->doubt);
    if (gap.starts_row) {
        const int64_t head = strtoll(reader->rest, NULL, 10);
        reader->unindexed |=
            reader->rows++ > 0 && (head <= reader->head || head - 1 != reader->head);
        reader->head = head;
    }
    return cut_integer(reader, error);
}

static bool take_pair(struct bfile_reader *reader, struct gap gap, struct error *error)
{
    const int64_t line = reader->lines.number, last = reader->n;
    if (!gap.starts_row)
        return refuse(&reader->lines, reader->rest, gap.like_thousands ? THOUSANDS : THIRD_COLUMN,
                      error);
    if (reader->depth == 0 && reader->lone.line == line &&
        reader->lone.column > reader->pair.column)
        return FAIL(error, NO_INDEX, line);
    reader->cells = 0;
    if (!cut_integer(reader, error))
        return false;
    if (strlen(reader->term) > MAX_INDEX_DIGITS)
        return refuse(&reader->lines, reader->term, "has too large an index", error);
    reader->n = strtoll(reader->term, NULL, 10);
    if (reader->rows == 0 && reader->n != reader->offset)
        bfile_form_note(&reader->departures, &reader->lines, OFF_OFFSET);
    if (reader->rows++ > 0 && reader->n != last + 1)
        return FAIL(error, "line %" PRId64 ": index %" PRId64 " follows %" PRId64 CONSECUTIVE, line,
                    reader->n, last);
    if (!skip_gap(reader, &gap, error))
        return false;
    if (gap.starts_row || reader->lines.ended)
        return FAIL(error, "line %" PRId64 ": the term of index %" PRId64 " is missing", line,
                    reader->n);
    return cut_integer(reader, error);
}

bool bfile_next(struct bfile_reader *reader, struct error *error)
{
    struct gap gap;
    if (!skip_gap(reader, &gap, error))
        return false;
    if (reader->lines.ended) {
        if (reader->form == TERMS && reader->rows > 1 && !reader->unindexed &&
            *reader->doubt.message == '\0')
            error_set(&reader->doubt, ERROR_FAILURE, "the rows start like indices, but %s",
                      reader->cells > reader->rows ? "have a third column; give only index and term"
                                                   : "the terms are missing");
        reader->term = NULL;
        return true;
    }
    if (reader->form == UNDECIDED)
        decide(reader);
    if (reader->form == PAIRS)
        return take_pair(reader, gap, error);
    reader->n = reader->offset + reader->cells;
    return take_term(reader, gap, error);
}
