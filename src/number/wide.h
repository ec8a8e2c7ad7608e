/* 128-bit integers, fractions of them, and their decimal text. */
#ifndef OCTDB_NUMBER_WIDE_H
#define OCTDB_NUMBER_WIDE_H

#include <stdbool.h>
#include <stddef.h>

__extension__ typedef __int128 int128;
__extension__ typedef unsigned __int128 uint128;

static inline uint128 wide_abs(int128 value)
{
    return value < 0 ? -(uint128)value : (uint128)value;
}

/* False on overflow. It multiplies without signs, because for signed numbers Clang 14 on arm64
 * calls __muloti4, which libgcc lacks. */
static inline bool wide_multiply(int128 a, int128 b, int128 *product)
{
    const bool negative = (a < 0) != (b < 0);
    uint128 size;
    const bool fits = !__builtin_mul_overflow(wide_abs(a), wide_abs(b), &size) &&
                      size < ((uint128)1 << 127) + negative;
    *product = (int128)(negative ? -size : size);
    return fits;
}

/* A sign, 39 digits and the terminator. */
#define WIDE_TEXT_SIZE 41

struct wide_text {
    char chars[WIDE_TEXT_SIZE];
};

/* Writes the terminated decimal text of value, and returns its length. */
size_t wide_write(int128 value, char text[WIDE_TEXT_SIZE]);

/* The same, as a value for use inside an expression. */
struct wide_text wide_text(int128 value);

/* Reads an optional minus sign and digits. False for anything else, and on overflow. */
bool wide_parse(const char *text, int128 *value);

struct fraction {
    int128 numerator, denominator; /* the denominator is positive */
};

/* Reads `length` bytes such as -8/3 or 104. False for anything else, and on overflow. */
bool fraction_parse(const char *text, size_t length, struct fraction *fraction);

/* -1, 0 or 1 as a is below, equal to or above b. It is exact for all fractions. */
int fraction_compare(struct fraction a, struct fraction b);

#endif
