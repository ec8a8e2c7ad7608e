#include "read/unread.h"

#include <assert.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define TAKEN 'N' /* stands in pasted->unread for each character of a coordinate */
#define PUNCTUATION SEPARATORS "\n;()[]{}"
#define NAME "abcdefghijklmnopqrstuvwxyzX_." DIGITS
#define MAX_LABEL 24   /* the words and marks in a label */
#define MAX_QUOTES 240 /* the bytes after which a notice only counts the further places */

/* The words on one side of a point, on its line. The form lists them from the point outwards, with
 * w for each word and the punctuation between them, so that of "P1 = (0,1,1)" is "(=w". */
struct point_label {
    char form[MAX_LABEL + 1];
    size_t length, reach[MAX_LABEL]; /* the length of the form, and where each of its marks ends */
};

/* Whether a word can be part of the label of point i: a name, a bullet, or the point's index. */
static bool is_label_word(const char *unread, const char *word, size_t length, int i)
{
    const long number = strtol(word, NULL, 10);
    if (is_in(DIGITS, *word))
        return strspn(word, DIGITS ".") >= length && (number == i || number == i + 1);
    if (is_in("-*", *word))
        return length == 1 && word[1] == ' ' && skip_back(" \t", unread, word)[-1] == '\n';
    return *word != '.' && strspn(word, NAME) >= length;
}

/* Reads the label of point i outwards from `at`: backwards if `step` is -1, and forwards if it is
 * 1. */
static struct point_label read_label(const char *unread, const char *at, int step, int i)
{
    struct point_label label = {0};
    bool is_prose = false;
    for (size_t used = 0; used < MAX_LABEL && !is_in("\nN", *at); at += step) {
        const char *from = at;
        const bool is_word = !is_in(PUNCTUATION, *at);
        while (is_word && !is_in(PUNCTUATION "N", at[step]))
            at += step;
        const size_t length = (size_t)labs(at - from) + 1;
        if (is_word && !is_label_word(unread, step < 0 ? at : from, length, i))
            break;
        is_prose |= strspn(step < 0 ? at : from, LETTERS) >= 3 && strpbrk(label.form, "=:") == NULL;
        if (is_in(" \"'$", *at))
            continue;
        label.reach[used] = (size_t)(at - unread) + (step > 0);
        label.form[used++] = (char)(is_word ? 'w' : *at);
        label.length = is_word ? used : label.length;
    }
    /* Between two points on one line, a label belongs to the second, and prose is a sentence. */
    return *at == TAKEN && (step > 0 || is_prose) ? (struct point_label){0} : label;
}

/* Erases the labels on one side of the points, if each point has one of the same form. */
static void take_labels(char *unread, struct row *const rows[], int count, int step)
{
    struct point_label labels[MAX_ROWS], shortest = {.length = SIZE_MAX};
    size_t starts[MAX_ROWS];
    for (int i = 0; i < count; i++) {
        const struct numeral *cells = rows[i]->cells;
        starts[i] = step < 0 ? cells->span.start : cells[rows[i]->width - 1].span.end;
        labels[i] = read_label(unread, unread + starts[i] - (step < 0), step, i);
        shortest = labels[i].length < shortest.length ? labels[i] : shortest;
    }
    for (int i = 0; i < count; i++)
        if (count < 2 || shortest.length == 0 ||
            strncmp(labels[i].form, shortest.form, shortest.length) != 0)
            return;
    for (int i = 0; i < count; i++) {
        const size_t end = labels[i].reach[shortest.length - 1];
        if (labels[i].form[shortest.length] != 'w') /* else it is unclear which word is extra */
            pasted_erase(unread, step < 0 ? end : starts[i], step < 0 ? starts[i] : end);
    }
}

/* Erases the fields of a header that are one name each. Longer ones, such as "x doubled", stay. */
static void take_header(char *field)
{
    const char *ends = field[strcspn(field, DELIMITERS "\n")] == '\n' ? " \n" : DELIMITERS "\n";
    for (char *end = NULL; end == NULL || *end != '\n'; field = end + 1) {
        end = field + strcspn(field, ends);
        while (field < end && is_in(PUNCTUATION, *field))
            field++;
        const size_t length = strspn(field, NAME);
        if (length > 0 && field + length + strspn(field + length, PUNCTUATION) >= end)
            memset(field, ' ', length);
    }
}

void unread_take(struct pasted *pasted, struct row *const rows[], int count,
                 const struct found *found)
{
    for (int i = 0; i < count; i++) {
        rows[i]->taken = true;
        for (int j = 0; j < rows[i]->width; j++) /* a blank after ± may hide a command */
            for (size_t at = rows[i]->cells[j].span.start; at < rows[i]->cells[j].span.end; at++)
                pasted->unread[at] = (char)(pasted->text[at] == ' ' ? pasted->unread[at] : TAKEN);
    }
    if (found->header != NULL)
        take_header(pasted->unread + (found->header - pasted->text));
    take_labels(pasted->unread, rows, count, -1);
    take_labels(pasted->unread, rows, count, 1);
}

static int unread_numbers(const struct row *row)
{
    return row->numbers - (row->taken ? row->width : 0);
}

/* Whether a row is an item of the points' list that lacks its brackets, as in [[0,1,1], 1,1,0]. */
static bool is_bare_item(const struct row *row, const struct found *found)
{
    if (row->depth != found->first->depth - 1 || found->first == found->last ||
        row + 1 < found->first || row > found->last + 1)
        return false;
    if (row->depth == 0)
        return row > found->last && row->width >= 3 && row->words == 0;
    return unread_numbers(row) >= 2 || (unread_numbers(row) == 1 && row->cells->flaw != NULL);
}

/* Whether a row is laid out as data: with three numbers after the key x, or with a delimiter
 * directly before something other than a word. */
static bool is_like_data(const char *text, const struct row *row)
{
    for (size_t i = row->span.start; i + 1 < row->span.end; i++)
        if (is_in(DELIMITERS, text[i]) && text[i + 1] != ' ' && !islower(text[i + 1]))
            return true;
    return text[row->span.start] == 'x' && row->numbers == 3;
}

/* Whether a row, in as many brackets as the points, looks like one of them with a typing error. */
static bool is_spoilt(const char *text, const struct row *row, const struct found *found)
{
    const struct row *first = found->first;
    const int numbers = unread_numbers(row), items = numbers + row->words;
    if (row->taken || (numbers == 0 && row->depth == 0))
        return numbers >= 2;

    /* Many files start with the number of points, or with the size of their matrix. */
    if (row->words == 0 && row->cells[0].value == found->figure.count &&
        (numbers == 1 || (numbers == 2 && row->cells[1].value == 4 && first->width == 4)))
        return false;

    /* Above the points, numbers are also expected in a setting such as "n = 3", and in a title. A
     * row is taken for a title if it has two more words than the labels around the first point,
     * unless it is laid out like data in a table with labels. */
    const struct row label = first[1].numbers == 0 ? first[1] : (struct row){0};
    const bool is_setting = row < first && items == 2;
    const bool is_title = row < first && !(first->words > 0 && is_like_data(text, row)) &&
                          (row->words > first->words + label.words + 1 ||
                           row->prose > first->prose + label.prose + 1);

    /* A spoilt point keeps two numbers, or has hardly any prose, or still has three items. */
    const bool mostly_numbers = numbers > 3 * row->prose && !is_setting;
    const bool has_three_items =
        items == 3 && (row > first || row->depth > 1) && (numbers > 0 || row->prose == 0);
    return row->width >= 3 || (numbers >= 2 && !is_title) || mostly_numbers || has_three_items;
}

/* A spreadsheet may write the point 1, -3, 2 as 1,(3),2. Its brackets cut that into three rows,
 * each too small to look like a lost point. So for a row such as (3), this counts the unread
 * numbers that stand together with it on its line; for any other row it is 0. *end is set to where
 * they end, so that no later row counts them again. */
static int run_with_brackets(const char *unread, const struct row *row, int depth, const char **end)
{
    static const char run[] = DIGITS ".-() \"$" DELIMITERS;
    const char *at = unread + row->span.start;
    if (row->depth != depth + 1 || row->words > 0 || row->numbers > 2 || at[-1] != '(' || at < *end)
        return 0;
    at = skip_back(run, unread, at);
    *end = at + strspn(at, run);
    const char *word = skip_back(LETTERS, unread, at);
    if (strncmp(at, " (", 2) == 0 && word[-1] == ' ' && is_in(LETTERS, word[-2]))
        return 0; /* a sentence, as in "see equations (1), (2), (3)" */
    int numbers = 0;
    for (; (at += strcspn(at, DIGITS "\n")) < *end; numbers++)
        at += strspn(at, DIGITS ".");
    return numbers;
}

static bool refuse_brackets(const struct pasted *pasted, const struct row *row, struct error *error)
{
    return pasted_refuse(pasted, (struct stretch){row->span.start - 1, row->span.end + 1},
                         "may be a negative number; write it with a minus", error);
}

bool unread_check_brackets(const struct pasted *pasted, const struct rows *rows,
                           struct error *error)
{
    const char *end = pasted->unread;
    for (const struct row *row = rows->all; row < rows->end; row++)
        if (row->numbers == 1 && run_with_brackets(pasted->unread, row, 0, &end) == 3)
            return refuse_brackets(pasted, row, error);
    return true;
}

/* Whether the last three numbers of an unread row make a larger regular figure with the points. */
static bool completes(const struct row *row, const struct found *found)
{
    if (row->taken || row->width < 3)
        return false;
    struct figure larger = rows_points(row->cells + row->width - 3, found->order, row->opposite);
    if (larger.count == 0 || larger.count + found->figure.count > MAX_POINTS)
        return false;
    for (int i = 0; i < found->figure.count; i++)
        larger.points[larger.count++] = found->figure.points[i];
    return regular_recognise(&larger, &(struct regular){0}, &(struct error){0});
}

/* One spoilt row is enough to refuse. Rows that may be something else, such as a title or a triple
 * in other brackets, are refused only when there are as many as a larger figure needs. */
static bool check_rows(const struct pasted *pasted, const struct rows *rows,
                       const struct found *found, struct error *error)
{
    /* A square lacks 2 points of an octahedron, a triangle 3, and a tetrahedron 4 of a cube. */
    const enum shape shape = found->regular.shape;
    int lacking = shape == SHAPE_SQUARE ? 2 : found->figure.count;
    const char *end = pasted->unread;
    for (const struct row *row = rows->all; row < rows->end; row++) {
        const bool bracketed =
            run_with_brackets(pasted->unread, row, found->first->depth, &end) >= 3;
        if (!bracketed && row > rows->all && row < found->first && row[-1].prose > 0 &&
            row->depth > row[-1].depth && row->numbers + row->words == 1)
            continue; /* part of a title, as in "Ionascu (2010)" */
        const bool spoilt = row->depth == found->first->depth
                                ? is_spoilt(pasted->text, row, found)
                                : bracketed || is_bare_item(row, found);
        const bool may_be_title =
            shape == SHAPE_TETRAHEDRON && (row < found->first || row->prose > 0);
        if (spoilt) /* several spoilt points, with two good numbers each, may form one row */
            lacking -= row->numbers < 4 ? 1 : row->numbers / 2;
        else
            lacking -= !row->taken && row->width == found->first->width;
        if ((spoilt && !may_be_title) || lacking <= 0 || completes(row, found))
            return bracketed
                       ? refuse_brackets(pasted, row, error)
                       : pasted_refuse(pasted, row->span,
                                       "may be a further point; write it like the others", error);
    }
    return rows->unpaired.end == 0 ||
           pasted_refuse(pasted, rows->unpaired, "has no partner; points may be missing", error);
}

/* Erases the name in "T = " or "T:" before the first point, if it is the first word of its line. */
static void take_name(char *unread, const struct found *found)
{
    const char *start = unread + found->first->cells->span.start;
    const char *end = skip_back(PUNCTUATION, unread, start), *name = skip_back(NAME, unread, end);
    if (is_in(LETTERS, *name) && is_in("=:", end[strspn(end, " \t\"'$")]) &&
        skip_back(SEPARATORS "([{", unread, name)[-1] == '\n')
        pasted_erase(unread, (size_t)(name - unread), (size_t)(end - unread));
}

/* Whether the character at `at` needs no telling. A ± before brackets was applied to them, and a
 * single dot ends a sentence. */
static bool is_harmless(const char *at)
{
    return is_in(PUNCTUATION "N", *at) || (*at == '.' && at[-1] != '.' && at[1] != '.') ||
           (*at == BOTH_SIGNS && is_in("([{", at[1 + strspn(at + 1, " ")]));
}

/* The next stretch of unread text from `at` on, or an empty span. It runs up to the next point or
 * line end, and includes the brackets that it opens. */
static struct stretch next_stretch(const char *unread, size_t at)
{
    while (is_harmless(unread + at))
        at++;
    struct stretch span = {at, at};
    for (int depth = 0; unread[at] != '\0' && !is_in("\nN", unread[at]); at++) {
        const bool closes = depth > 0 && is_in(")]}", unread[at]);
        depth += is_in("([{", unread[at]) - closes;
        span.end = closes || !is_harmless(unread + at) ? at + 1 : span.end;
    }
    return span;
}

static void tell_unread(const struct pasted *pasted)
{
    struct error quotes = {0}, quote;
    size_t quoted = 0, more = 0;
    for (struct stretch span = next_stretch(pasted->unread, 0); span.end > span.start;
         span = next_stretch(pasted->unread, span.end)) {
        if (strlen(quotes.message) >= MAX_QUOTES) {
            more++;
            continue;
        }
        pasted_refuse(pasted, span, "", &quote);
        error_append(&quotes, "%s%s", quoted++ > 0 ? "and " : "", quote.message);
    }
    if (more > 0)
        error_append(&quotes, "and %zu more ", more);
    error_append(&quotes, "%s passed over", quoted > 1 ? "were" : "was");
    if (quoted > 0)
        pasted_tell(pasted, (struct stretch){0}, quotes.message);
}

bool unread_check(struct pasted *pasted, const struct rows *rows, const struct found *found,
                  struct error *error)
{
    const int count = found->figure.count;
    assert(count >= 3 && found->first->taken && rows->end->numbers == 0);
    if (pasted->announced > 0 && pasted->announced != count)
        return FAIL(error, "the header announces %ld points, not %d", pasted->announced, count);
    /* No figure of six or eight points is part of a larger one, so it has lost none. */
    if (pasted->announced == 0 && count < 6 && !check_rows(pasted, rows, found, error))
        return false;
    for (const struct row *row = found->last + 1; pasted->announced > 0 && row < rows->end; row++)
        for (int i = 0; i < row->width; i++) /* the numbers after a mesh's vertices are its faces */
            pasted_erase(pasted->unread, row->cells[i].span.start,
                         row->cells[i].flaw == NULL ? row->cells[i].span.end : 0);
    take_name(pasted->unread, found);
    tell_unread(pasted);
    return true;
}
