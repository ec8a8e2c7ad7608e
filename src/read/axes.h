/* Finds the order of the coordinates where the text names them, as in a header "z,y,x". */
#ifndef OCTDB_READ_AXES_H
#define OCTDB_READ_AXES_H

#include "read/unread.h"

/* Whether a text is x, y and z in some order. */
bool axes_are_named(const char *order);

/* Notes the line directly above the first point, if it is a header that names x, y and z. Fails if
 * it is so nearly one that the order of the axes is in doubt. */
bool axes_of_header(const struct pasted *pasted, struct found *found, struct error *error);

/* Whether three rows are named x, y and z, in any order. If so, it writes that order. */
bool axes_of_rows(const char *text, struct row *const rows[3], char order[4]);

#endif
