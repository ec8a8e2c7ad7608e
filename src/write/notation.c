#include "write/notation.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A listing is mostly these few texts, so they are written without printf(). */

/* Writes the numbers with `before` in front and `between` them, and returns the end. */
static char *put_numbers(char *out, char before, char between, const int64_t *numbers, int count)
{
    for (int i = 0; i < count; i++) {
        if (i > 0 || before != '\0')
            *out++ = (char)(i > 0 ? between : before);
        out += wide_write(numbers[i], out);
    }
    return out;
}

static char *put_list(char *out, const int64_t *numbers, int count)
{
    out = put_numbers(out, '[', ',', numbers, count);
    return stpcpy(out, "]");
}

struct text notation_label(const struct class_record *record)
{
    struct text text;
    put_numbers(text.chars, 'd', '.', (int64_t[]){record->d, record->idx}, 2);
    return text;
}

size_t notation_before_times(const char *text)
{
    const char *typeset = strstr(text, "×"), *letter = text + strcspn(text, "xX");
    return (size_t)((typeset != NULL && typeset < letter ? typeset : letter) - text);
}

struct text notation_box(struct box box)
{
    struct text text;
    put_numbers(text.chars, '\0', 'x', (int64_t[]){box.x, box.y, box.z}, 3);
    return text;
}

struct text notation_point(struct point point)
{
    struct text text;
    put_list(text.chars, point.at, 3);
    return text;
}

struct text notation_figure(const struct figure *figure)
{
    char chars[MAX_POINTS * 3 * WIDE_TEXT_SIZE], *out = chars;
    for (int i = 0; i < figure->count; i++)
        out = put_list(stpcpy(out, i == 0 ? "[" : ","), figure->points[i].at, 3);
    const size_t bytes = (size_t)(stpcpy(out, "]") - chars) + 1;
    struct text text;
    if (bytes > sizeof text.chars)
        abort(); /* as text_format() would */
    memcpy(text.chars, chars, bytes);
    return text;
}

struct text notation_k_values(const int32_t k[FACE_PAIRS])
{
    int64_t distinct[FACE_PAIRS];
    int count = 0;
    for (int i = 0; i < FACE_PAIRS; i++)
        if (i == 0 || k[i] != k[i - 1])
            distinct[count++] = k[i];
    struct text text;
    put_list(text.chars, distinct, count);
    return text;
}

struct text notation_tuple(const int64_t tuple[4])
{
    struct text text;
    put_list(text.chars, tuple, 4);
    return text;
}

struct text notation_root(uint64_t square)
{
    uint64_t rest;
    const int64_t root = integer_square_part(square, &rest);
    if (rest == 1)
        return text_format("%" PRId64, root);
    return root == 1 ? text_format("sqrt(%" PRIu64 ")", rest)
                     : text_format("%" PRId64 "*sqrt(%" PRIu64 ")", root, rest);
}

struct text notation_polynomial(const struct orbit *orbit)
{
    struct text text = {""};
    if (orbit_orientations(orbit) != 1)
        text_append(&text, "%d", orbit_orientations(orbit));
    const int64_t sides[3] = {orbit->box.z, orbit->box.y, orbit->box.x};
    for (int i = 0, power; i < 3; i += power) {
        power = 1;
        while (i + power < 3 && sides[i + power] == sides[i])
            power++;
        if (sides[i] == 1)
            text_append(&text, "k");
        else
            text_append(&text, "(k%+" PRId64 ")", 1 - sides[i]);
        if (power > 1)
            text_append(&text, "^%d", power);
    }
    return text;
}

struct text notation_real(double value)
{
    if (isinf(value))
        return text_format("%s", value < 0 ? "-9e999" : "9e999"); /* as SQLite's JSON has it */
    struct text text = {""};
    for (int digits = 15; digits <= 17; digits++) {
        text = text_format("%.*g", digits, value);
        if (strtod(text.chars, NULL) == value)
            break;
    }
    /* Both calls took the decimal mark of the locale, which in the extension is the host's. */
    const size_t whole = strspn(text.chars, "-" DIGITS);
    const char *rest = strpbrk(text.chars + whole, "e" DIGITS);
    if (rest == NULL)
        rest = "0";
    return text_format("%.*s%s%s", (int)whole, text.chars, *rest == 'e' ? "" : ".", rest);
}
