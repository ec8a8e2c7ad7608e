/* Reads a text file line by line, however it was saved: as UTF-8, UTF-16, UTF-32 or Windows-1252,
 * with or without a byte-order mark, and with LF, CRLF or CR. */
#ifndef OCTDB_READ_LINES_H
#define OCTDB_READ_LINES_H

#include <stdint.h>
#include <stdio.h>

#include "support/text.h"

#define LINES_BLOCK 2048

/* Set the first two fields, and zero the rest. */
struct lines {
    FILE *file;
    bool whole; /* whether to read all of the file as one text, with LF before each line */

    char *text;     /* the current line in plain ASCII, which the caller may change */
    int32_t *typed; /* the character that each byte of `text` stands for */
    size_t length;
    int64_t number; /* of the line, from 1 */
    bool ended;     /* whether there was no further line */

    /* What `text` does not show of the line: that it has a byte-order mark, another character
     * outside printable ASCII and the tab, a CR as its end, or no end. */
    bool marked, foreign, after_return, unended;

    const char *encoding; /* as iconv names it */
    char bytes[LINES_BLOCK];
    int32_t codes[LINES_BLOCK];
    size_t held;           /* the bytes that are not yet decoded */
    ptrdiff_t next, count; /* of the codes */
};

/* Reads the next line, of at most MAX_INPUT_BYTES characters. In `text`, letters are small and
 * typeset signs are plain: ± is P, ∓ is M, a raised T is T, a raised digit is ^, and other
 * arithmetic is * or /. Any other character outside ASCII is X. */
bool lines_next(struct lines *lines, struct error *error);
void lines_clear(struct lines *lines);

/* Characters of the text as they were typed, in UTF-8 on one line, cut short if there are many. */
struct text lines_quote(const struct lines *lines, size_t start, size_t end);

/* Whether a character, other than NUL, is in a set. */
bool is_in(const char *set, char character);

#endif
