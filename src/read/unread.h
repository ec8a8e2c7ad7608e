/* Accounts for the text that was not read as points. Geometry cannot notice that something was
 * missed: a tetrahedron less one point is a triangle, and words can change what the numbers mean.
 * So whatever is not known to be harmless is either refused or quoted to the user. */
#ifndef OCTDB_READ_UNREAD_H
#define OCTDB_READ_UNREAD_H

#include "geometry/regular.h"
#include "read/rows.h"

#define MAX_ROWS (3 * MAX_POINTS) /* in a table, which a session may print three times */

/* A figure, and where it was read. */
struct found {
    struct figure figure;
    struct regular regular;
    const struct row *first, *last;
    char order[4];         /* of the axes, such as "zyx" */
    const char *header;    /* the start of the line that names the axes, or NULL */
    struct stretch joined; /* the first point of a second list, if the figure took two */
};

/* Notes that the cells of up to MAX_ROWS rows were read, along with their header and labels. */
void unread_take(struct pasted *pasted, struct row *const rows[], int count,
                 const struct found *found);

/* Fails if a row that was not taken looks like a mistyped point of a larger figure. Otherwise it
 * adds all that was passed over to the notice. */
bool unread_check(struct pasted *pasted, const struct rows *rows, const struct found *found,
                  struct error *error);

/* For a text that gave no figure. Fails if a spreadsheet's (3) for -3 may be the cause. */
bool unread_check_brackets(const struct pasted *pasted, const struct rows *rows,
                           struct error *error);

#endif
