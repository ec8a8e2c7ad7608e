#include "read/bfile_form.h"

#include <inttypes.h>
#include <string.h>

#define MAX_LINE 1000
#define GAP " \t,;|\"()[]{}"

void bfile_form_note(struct bfile_form *form, const struct lines *lines, enum departure departure)
{
    if (form->of[departure].lines++ == 0) {
        form->of[departure].first = lines->number;
        form->of[departure].quote = lines_quote(lines, 0, lines->length);
    }
}

/* Moves past a number without plus sign or leading zero, and the character after it. */
static bool take_number(const char **text, char after)
{
    const char *start = *text, *digits = start + (*start == '-'),
               *end = digits + strspn(digits, DIGITS);
    *text = end + 1;
    return end > digits && (*digits != '0' || end == start + 1) && *end == after;
}

/* Whether a line that starts with # is no comment, but a row whose first cell a spreadsheet could
 * not fill. Such a cell has no small letter in any language. It ends in ! or ?, as #DIV/0! does; or
 * it is a form of #N/A; or it has the separator of a table after it, and then just a term. */
static bool is_lost_row(const struct lines *lines, const char *text)
{
    const int32_t *typed = lines->typed + (text - lines->text);
    const size_t length = strcspn(text, GAP);
    for (size_t i = 0; i < length; i++)
        if (typed[i] >= 'a' && typed[i] <= 'z')
            return false;
    const char *rest = text + length;
    const bool is_not_available =
        length == 4 ? text[2] == '/' : length == 3 && strncmp(text, "#nv", 3) == 0;
    return is_in("!?", rest[-1]) || is_not_available ||
           (length > 1 && strcspn(text, DIGITS) > length && is_in("\t,;|\"", *rest) &&
            text_is_whole(rest + strspn(rest, GAP)));
}

bool bfile_form_check(struct bfile_form *form, const struct lines *lines)
{
    const char *text = lines->text, *rest = text;
    const bool has_data = *text != '\0' && *text != '#';
    const bool has_tab = strchr(text, '\t') != NULL;
    const bool found[DEPARTURES] = {
        [MARKED] = lines->marked,
        [WIDE] = lines->number == 1 && strcmp(lines->encoding, "UTF-8") != 0,
        [RETURNS] = lines->after_return,
        [TABS] = has_tab,
        [NOT_ASCII] = lines->foreign,
        [TOO_LONG] = lines->length > MAX_LINE,
        [NO_PAIR] =
            has_data && !(take_number(&rest, has_tab ? '\t' : ' ') && take_number(&rest, '\0')),
        [UNENDED] = lines->unended,
    };
    for (enum departure departure = 0; departure < DEPARTURES; departure++)
        if (found[departure])
            bfile_form_note(form, lines, departure);
    text += strspn(text, GAP);
    return *text == '#' ? is_lost_row(lines, text) : *text != '\0';
}

bool bfile_form_require(const struct bfile_form *form, int64_t offset, struct error *error)
{
    static const char *const words[DEPARTURES] = {"a byte-order mark",
                                                  "UTF-16 or UTF-32 in place of ASCII",
                                                  "CRLF or CR in place of a line feed",
                                                  "a tab",
                                                  "a character outside printable ASCII",
                                                  "more than 1000 characters",
                                                  "not just an index, one space and a term",
                                                  "a row that was skipped",
                                                  "a first index other than the entry's offset",
                                                  "no last line feed"};
    error_set(error, ERROR_FAILURE, "the file is not in the OEIS's form");
    int count = 0;
    for (enum departure i = 0; i < DEPARTURES; i++) {
        if (form->of[i].lines == 0)
            continue;
        error_append(error, "%s %s", count++ == 0 ? ":" : ";", words[i]);
        if (i == OFF_OFFSET)
            error_append(error, " %" PRId64, offset);
        error_append(error, " (line %" PRId64, form->of[i].first);
        if (i == NO_PAIR || i == SKIPPED)
            error_append(error, ", '%s'", form->of[i].quote.chars);
        error_append(error, form->of[i].lines > 1 ? " and %" PRId64 " more)" : ")",
                     form->of[i].lines - 1);
    }
    return count == 0;
}
