/* Figures as the rows of `octdb list` and of `octdb count --explain`. */
#ifndef OCTDB_WRITE_LISTING_H
#define OCTDB_WRITE_LISTING_H

#include "geometry/family.h"
#include "write/table.h"

enum listing_kind {
    LISTING_CLASSES,
    LISTING_COPIES,       /* figures where they lie in the selection's grid */
    LISTING_CONTRIBUTIONS /* what each class adds to the count of that grid */
};

#define MAX_LISTING_COLUMNS 16

/* Set the first four fields, but of `table` only its output and style; zero the rest. End and clear
 * `table` as any other. */
struct listing {
    int128 total; /* of the contributions; it is needed from the start, for its width */
    struct table table;
    const struct selection *selection;
    enum listing_kind kind;

    int fields[MAX_LISTING_COLUMNS]; /* which value each column shows */
    const char *names[MAX_LISTING_COLUMNS];
    size_t widths[MAX_LISTING_COLUMNS];
};

bool listing_begin(struct listing *listing, struct error *error);

/* `copy` is read only in a listing of copies. */
bool listing_row(struct listing *listing, const struct specimen *specimen,
                 const struct figure *copy, struct error *error);

/* A last row for contributions, with their total. */
bool listing_total(struct listing *listing, struct error *error);

#endif
