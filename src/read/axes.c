#include "read/axes.h"

#include <string.h>

bool axes_are_named(const char *order)
{
    return strlen(order) == 3 && strchr(order, 'x') && strchr(order, 'y') && strchr(order, 'z');
}

static const char *line_start(const char *text, const char *at)
{
    while (at > text && at[-1] != '\n')
        at--;
    return at;
}

/* Counts the fields of a line, and lists the first four that are the name of an axis. A name may
 * have quotes or a unit, as in "z" or z (mm). */
static int split(const char *line, char delimiter, char names[5])
{
    const char ends[] = {delimiter, '\n', '\0'};
    int fields = 0, count = 0;
    for (const char *end = NULL; end == NULL || *end != '\n'; line = end + 1) {
        end = line + strcspn(line, ends);
        while (line < end && is_in(" \"$([", *line))
            line++;
        const char *after = line + (line < end);
        while (after < end && is_in(" \"$)]", *after))
            after++;
        if (count < 4 && is_in("xyz", *line) && (after == end || is_in("([", *after)))
            names[count++] = *line;
        fields += delimiter != ' ' || line < end;
    }
    names[count] = '\0';
    return fields;
}

/* Whether a line names the axes out of order, and has just one word too many for its fields. */
static bool is_spoilt_header(const char *line, int fields)
{
    char names[5] = "";
    for (size_t length; *(line += strspn(line, SEPARATORS ";")) != '\n'; line += length, fields--)
        if ((length = strcspn(line, SEPARATORS ";\n")) == 1 && is_in("xyz", *line) && !names[3])
            names[strlen(names)] = *line;
    return fields == -1 && axes_are_named(names) && strcmp(names, "xyz") != 0;
}

bool axes_of_header(const struct pasted *pasted, struct found *found, struct error *error)
{
    const char *text = pasted->text;
    const char *below = line_start(text, text + found->first->span.start);
    const char *above = line_start(text, skip_back(SEPARATORS "\n;([{", text, below));
    const bool in_columns =
        below[strcspn(below, "([{=:\n")] == '\n' && above[strcspn(above, "=:\n")] == '\n';
    for (const char *delimiter = DELIMITERS " "; above > text && *delimiter != '\0'; delimiter++) {
        char names[5], others[5];
        const int fields = split(above, *delimiter, names);
        /* Further words are prose, unless each has its column. An index may lack its word. */
        const int spare = split(below, *delimiter, others) - fields;
        if (axes_are_named(names) && (fields == 3 || (in_columns && (spare == 0 || spare == 1)))) {
            memcpy(found->order, names, 4);
            found->header = above;
            return true;
        }
        const size_t start = (size_t)(above - text);
        if (*delimiter != ' ' && fields >= 3 && spare == 0 && is_spoilt_header(above, fields))
            return pasted_refuse(pasted, (struct stretch){start, start + strcspn(above, "\n")},
                                 "may reorder the axes; name them x, y and z alone", error);
    }
    return true;
}

bool axes_of_rows(const char *text, struct row *const rows[3], char order[4])
{
    char names[4] = "";
    for (int i = 0; i < 3; i++) {
        const char *at = skip_back(" ", text, text + rows[i]->cells->span.start);
        at -= at[-1] == '(' && at[-2] == 'c' ? 2 : 0; /* R's list */
        at = skip_back(SEPARATORS ";[", text, at);
        if (at > text + 1 && !is_in(LETTERS, at[-2]))
            names[i] = at[-1];
    }
    if (axes_are_named(names))
        memcpy(order, names, 4);
    return axes_are_named(names);
}
