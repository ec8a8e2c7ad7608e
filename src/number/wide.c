#include "number/wide.h"

#include <stdint.h>
#include <string.h>

/* The most digits that 64 bits always hold, and that power of ten. */
#define CHUNK_DIGITS 19
#define CHUNK UINT64_C(10000000000000000000)

size_t wide_write(int128 value, char text[WIDE_TEXT_SIZE])
{
    char digits[WIDE_TEXT_SIZE];
    char *const end = digits + sizeof digits;
    char *start = end;
    uint128 rest = wide_abs(value);
    while (rest >= CHUNK) {
        uint64_t chunk = (uint64_t)(rest % CHUNK);
        rest /= CHUNK;
        for (int i = 0; i < CHUNK_DIGITS; i++, chunk /= 10)
            *--start = (char)('0' + chunk % 10);
    }
    uint64_t top = (uint64_t)rest;
    do {
        *--start = (char)('0' + top % 10);
        top /= 10;
    } while (top != 0);
    if (value < 0)
        *--start = '-';

    const size_t length = (size_t)(end - start);
    memcpy(text, start, length);
    text[length] = '\0';
    return length;
}

struct wide_text wide_text(int128 value)
{
    struct wide_text text;
    wide_write(value, text.chars);
    return text;
}

static bool parse(const char *text, size_t length, int128 *value)
{
    const size_t start = length > 0 && *text == '-';
    const int sign = start > 0 ? -1 : 1;
    *value = 0;
    for (size_t i = start; i < length; i++)
        if (text[i] < '0' || text[i] > '9' || !wide_multiply(*value, 10, value) ||
            __builtin_add_overflow(*value, (int128)(text[i] - '0') * sign, value))
            return false;
    return start < length;
}

bool wide_parse(const char *text, int128 *value)
{
    return parse(text, strlen(text), value);
}

bool fraction_parse(const char *text, size_t length, struct fraction *fraction)
{
    size_t slash = 0;
    while (slash < length && text[slash] != '/')
        slash++;
    fraction->denominator = 1;
    return parse(text, slash, &fraction->numerator) &&
           (slash == length ||
            parse(text + slash + 1, length - slash - 1, &fraction->denominator)) &&
           fraction->denominator > 0;
}

/* Takes the whole part out of a fraction, which leaves it from 0 to just below 1. */
static int128 take_floor(struct fraction *fraction)
{
    const int128 whole = fraction->numerator / fraction->denominator;
    fraction->numerator %= fraction->denominator;
    if (fraction->numerator >= 0)
        return whole;
    fraction->numerator += fraction->denominator;
    return whole - 1;
}

/* Cross-multiplying could overflow, so this compares the continued fractions. Where the whole parts
 * agree, the rests are in the opposite order to their reciprocals. */
int fraction_compare(struct fraction a, struct fraction b)
{
    for (int sign = 1;; sign = -sign) {
        const int128 a_whole = take_floor(&a), b_whole = take_floor(&b);
        if (a_whole != b_whole)
            return a_whole < b_whole ? -sign : sign;
        if (a.numerator == 0 || b.numerator == 0)
            return sign * ((a.numerator != 0) - (b.numerator != 0));
        a = (struct fraction){a.denominator, a.numerator};
        b = (struct fraction){b.denominator, b.numerator};
    }
}
