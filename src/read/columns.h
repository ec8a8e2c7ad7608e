/* Reads a table by its columns. Under the header "name,x,y,z", the row "Point #1,2,2,2" holds the
 * point (2,2,2), whatever its label would mean in prose. */
#ifndef OCTDB_READ_COLUMNS_H
#define OCTDB_READ_COLUMNS_H

#include "read/pasted.h"

struct column_reading {
    int rows;       /* that fit the header; 0 if there is no table */
    char order[4];  /* of their axes, such as "zyx" */
    bool has_doubt; /* whether another line may be a spoilt row; the error then names it */
};

/* Looks for a header that names x, y and z between commas, semicolons or tabs, and blanks all but
 * the coordinates out of the rows that fit it. Other lines stay as they are. Fails if a row surely
 * lacks a coordinate. */
bool columns_take(struct pasted *pasted, struct column_reading *found, struct error *error);

#endif
