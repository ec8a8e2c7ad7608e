/* Notes where a file that can be read departs from the form in which the OEIS takes a b-file. The
 * rules are those of its page "B-files", at oeis.org/wiki/B-files. */
#ifndef OCTDB_READ_BFILE_FORM_H
#define OCTDB_READ_BFILE_FORM_H

#include "read/lines.h"

enum departure {
    MARKED,
    WIDE,
    RETURNS,
    TABS,
    NOT_ASCII,
    TOO_LONG,
    NO_PAIR,
    SKIPPED,
    OFF_OFFSET,
    UNENDED,
    DEPARTURES
};

/* Zero-initialised, it has none. */
struct bfile_form {
    struct {
        int64_t lines, first; /* how many lines have it, and the first of them */
        struct text quote;    /* of that one */
    } of[DEPARTURES];
};

/* Notes those of a line's characters and layout. Its text must not have been changed yet. Returns
 * whether it is meant for more than a comment, a blank or brackets. */
bool bfile_form_check(struct bfile_form *form, const struct lines *lines);

/* Notes one that only the reader of the terms can see. */
void bfile_form_note(struct bfile_form *form, const struct lines *lines, enum departure departure);

/* Fails if there are any, and names them all. */
bool bfile_form_require(const struct bfile_form *form, int64_t offset, struct error *error);

#endif
