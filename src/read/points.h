/* Finds a regular figure in text as people paste and save it. docs/input.md has the rule. */
#ifndef OCTDB_READ_POINTS_H
#define OCTDB_READ_POINTS_H

#include <stdio.h>

#include "geometry/regular.h"

/* Gives the vertices of a regular figure, or an error that names the cause. The notice is one line
 * for the user on all that was assumed or passed over; it is empty after a plain reading. */
bool points_read(FILE *file, struct figure *figure, struct error *notice, struct error *error);

#endif
