/* Reads the terms of a sequence, line by line. The text is a list of terms, or of pairs of an index
 * and its term. It has pairs if its first row, which ends with a line or a bracket, has two
 * numbers. */
#ifndef OCTDB_READ_BFILE_H
#define OCTDB_READ_BFILE_H

#include "read/bfile_form.h"

/* Set lines.file and the offset, and zero the rest. Clear `lines` when done. */
struct bfile_reader {
    struct lines lines;
    int64_t offset; /* the index of a list's first term */

    int64_t n;          /* the current index; they are consecutive */
    const char *term;   /* of any size, without plus sign or leading zeros; NULL at the end */
    struct error doubt; /* why the text may be no list after all, if its terms prove wrong */
    struct bfile_form departures;

    /* The remaining fields are the reader's own. */
    enum { UNDECIDED, TERMS, PAIRS } form;
    char *rest;      /* the part of the line that is still to be read */
    char held;       /* the first character of that, which the NUL after `term` has overwritten */
    char separator;  /* the mark between the terms of the first row, or NUL if it has only one */
    size_t columns;  /* how many the header has */
    int64_t depth;   /* how many brackets are open */
    int64_t rows;    /* how many have been read */
    int64_t cells;   /* how many numbers have been read, of the whole list or of the current pair */
    int64_t head;    /* the first number of the latest row */
    bool unindexed;  /* whether the rows' first numbers have failed to count up as indices do */
    bool tight;      /* whether a bare comma has parted two terms, so that 1,000 is two as well */
    bool lower_case; /* whether the OEIS line %S was typed as %s, so that %t is no program */
    struct row_start {
        int64_t line;
        size_t column; /* of its first number, from 0 */
    } lone, pair;      /* of the latest lines with one number, and with two */
};

/* Moves to the next term, past comments and blank lines. Errors name the line. */
bool bfile_next(struct bfile_reader *reader, struct error *error);

#endif
