/* Finds the lines of octahedra that meet a sweep, and cuts them into pieces.
 *
 * A piece ends where one entry of the frame takes over from another as a side of the box. Within a
 * piece, the sides are polynomials in r. */
#ifndef OCTDB_GENERATE_SUMS_SOLIDS_PIECES_H
#define OCTDB_GENERATE_SUMS_SOLIDS_PIECES_H

#include "generate/sums/solids/line_sweep.h"

/* Puts the events of all those lines into their buckets. False if memory ran out. */
bool pieces_find(const struct sweep *sweep, enum tally_path path, struct events *events);

#endif
