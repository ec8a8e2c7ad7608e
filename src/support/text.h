/* A short string built piece by piece, which needs no allocation and can be returned by value. */
#ifndef OCTDB_SUPPORT_TEXT_H
#define OCTDB_SUPPORT_TEXT_H

#include <stddef.h>

#include "support/error.h"

/* For strspn() and its kin. */
#define DIGITS "0123456789"

/* The longest use is a list of eight points with 13-digit coordinates: 353 characters. */
struct text {
    char chars[360];
};

/* Both abort the program rather than cut a text short: callers know their lengths. */
struct text text_format(const char *format, ...) PRINTF_LIKE(1);
void text_append(struct text *text, const char *format, ...) PRINTF_LIKE(2);

/* Whether the text is a whole number as octdb writes one. That of a REAL never is, since it has a
 * point or an exponent. */
bool text_is_whole(const char *text);

#endif
