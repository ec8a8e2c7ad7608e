#include "cli/arguments.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "number/integer.h"
#include "number/wide.h"
#include "support/bounds.h"
#include "write/notation.h"

#define MAX_QUOTED 40

/* This is above every allowed value. A result is capped at it, so that nothing overflows. */
#define HUGE_NUMBER INT64_C(1000000000000000000)

static int64_t times_power(int64_t value, int64_t base, int64_t exponent)
{
    for (exponent = integer_min(exponent, 64); exponent > 0; exponent--)
        value = (int128)value * base < HUGE_NUMBER ? value * base : HUGE_NUMBER;
    return value;
}

/* The part of a number's text that has not been read yet. */
struct scanner {
    const char *at, *end;
};

static bool take(struct scanner *scanner, const char *characters)
{
    const bool found = scanner->at < scanner->end && strchr(characters, *scanner->at) != NULL;
    scanner->at += found;
    return found;
}

/* Appends digits to *value, and returns how many. One underscore may stand between two digits. */
static int64_t take_digits(struct scanner *scanner, int64_t *value)
{
    int64_t count = 0;
    for (struct scanner next = *scanner;; *scanner = next, count++) {
        if (count > 0)
            take(&next, "_");
        if (!take(&next, DIGITS))
            return count;
        *value = integer_min(times_power(*value, 10, 1) + (next.at[-1] - '0'), HUGE_NUMBER);
    }
}

/* Reads 1500, 1_500, 1.5e3, 10^3 or 15*10^2. False for anything else, and if it is not whole. */
static bool evaluate(struct scanner scanner, int64_t *value)
{
    int64_t base = 0, exponent = 0, decimals = 0;
    if (take_digits(&scanner, value) == 0 ||
        (take(&scanner, ".") && (decimals = take_digits(&scanner, value)) == 0))
        return false;
    if (take(&scanner, "eE")) {
        base = 10;
        take(&scanner, "+");
    } else if (decimals > 0 || scanner.at == scanner.end) {
        return decimals == 0;
    } else if (take(&scanner, "^")) {
        base = *value;
        *value = 1;
    } else if (!take(&scanner, "*") || take_digits(&scanner, &base) == 0 || !take(&scanner, "^")) {
        return false;
    }
    if (take_digits(&scanner, &exponent) == 0 || scanner.at != scanner.end)
        return false;
    for (; decimals > exponent && *value % 10 == 0 && *value < HUGE_NUMBER; decimals--)
        *value /= 10;
    *value = times_power(*value, base, exponent - decimals);
    return decimals <= exponent;
}

/* Reads a number from the first `length` characters of the text. */
static bool read_number(const char *text, size_t length, const char *what, struct range allowed,
                        int64_t *value, struct error *error)
{
    const char *cause = NULL;
    *value = 0;
    if (length > 1 && text[0] == '-' && strspn(text + 1, DIGITS) > 0)
        cause = "is negative";
    else if (!evaluate((struct scanner){text, text + length}, value))
        cause = "is not a whole number such as 1000, 1_000, 1e3 or 10^3";
    else if (*value < allowed.first)
        cause = "is too small";
    else if (*value > allowed.last)
        cause = "is beyond the limit";
    return cause == NULL ||
           FAIL_USAGE(error, "%s '%.*s%s' %s; give a whole number from %" PRId64 " to %" PRId64,
                      what, length > MAX_QUOTED ? MAX_QUOTED : (int)length, text,
                      length > MAX_QUOTED ? "..." : "", cause, allowed.first, allowed.last);
}

bool arguments_number(const char *text, const char *what, struct range allowed, int64_t *value,
                      struct error *error)
{
    return read_number(text, strlen(text), what, allowed, value, error);
}

bool arguments_range(const char *text, const char *what, struct range allowed, struct range *range,
                     struct error *error)
{
    const char *dots = strstr(text, "..");
    if (dots != NULL && (dots == text || dots[2] == '\0'))
        return FAIL_USAGE(error, "the range '%.40s' lacks an end; write it as A..B", text);
    const size_t length = dots == NULL ? strlen(text) : (size_t)(dots - text);
    if (!read_number(text, length, what, allowed, &range->first, error) ||
        !arguments_number(dots == NULL ? text : dots + 2, what, allowed, &range->last, error)) {
        if (dots == NULL)
            error_append(error, ", or a range A..B");
        return false;
    }
    return range->first <= range->last ||
           FAIL_USAGE(error, "the range '%.40s' runs backwards; write %" PRId64 "..%" PRId64, text,
                      range->last, range->first);
}

bool arguments_is_box(const char *text)
{
    return text[notation_before_times(text)] != '\0' && strpbrk(text, DIGITS) != NULL;
}

bool arguments_box(const char *text, int64_t most, int64_t sides[3], struct error *error)
{
    const char *rest = text;
    for (int axis = 0; axis < 3; axis++) {
        const size_t length = notation_before_times(rest);
        if (length == 0 || (rest[length] == '\0') != (axis == 2) || strstr(rest, "..") != NULL)
            return FAIL_USAGE(error, "'%.40s' is not a box; write its three sides, as in 3x8x5",
                              text);
        if (!read_number(rest, length, "the box's side", (struct range){0, most}, &sides[axis],
                         error))
            return false;
        rest += length + (strchr("xX", rest[length]) != NULL ? 1 : strlen("×"));
    }
    return true;
}

/* Reads a decimal number that is followed by the character `after`, and moves past both. The test
 * of its characters keeps out what else strtod() would take, such as "nan" and "0x10". */
static bool take_angle(const char **text, char after, double *angle)
{
    const char *start = *text;
    char *end;
    *angle = strtod(start, &end) + 0.0; /* the sum turns -0 into 0 */
    *text = end + 1;
    return end > start && end == start + strspn(start, " +-.eE" DIGITS) && *end == after;
}

bool arguments_view(const char *text, double *azimuth, double *elevation, struct error *error)
{
    const char *rest = text;
    const char *cause = !take_angle(&rest, ',', azimuth) || !take_angle(&rest, '\0', elevation)
                            ? "is not two numbers with a comma between them"
                        : fabs(*azimuth) > 360 || fabs(*elevation) > 90 ? "is out of range"
                                                                        : NULL;
    return cause == NULL ||
           FAIL_USAGE(error,
                      "the view '%.40s' %s; give an azimuth from -360 to 360 degrees and an "
                      "elevation from -90 to 90, as in --view -30,22.5",
                      text, cause);
}

bool arguments_label(const char *text, int64_t *d, int64_t *idx, struct error *error)
{
    const char *side = text + (*text == 'd' || *text == 'D');
    const size_t length = strspn(side, DIGITS);
    if (length == 0 || side[length] != '.' || strpbrk(side + length, "eE^_") != NULL)
        return FAIL_USAGE(error,
                          "'%.40s' is not a label; write d, a dot and the class's number, as in "
                          "d13.2 (octdb list shows them)",
                          text);
    const struct range allowed = {1, MAX_SIDE_D};
    if (!read_number(side, length, "the label's d", allowed, d, error) ||
        !arguments_number(side + length + 1, "the label's class number", allowed, idx, error))
        return false;
    return *d % 2 == 1 ||
           FAIL_USAGE(error,
                      "no irreducible class has the even d = %" PRId64 "; see: octdb list --d "
                      "%" PRId64 " --dilations, and show one of those with --scale",
                      *d, *d);
}
