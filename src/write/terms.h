/* The lines of an OEIS b-file: an index and its term. */
#ifndef OCTDB_WRITE_TERMS_H
#define OCTDB_WRITE_TERMS_H

#include "write/table.h"

/* One line, from a caller whose indices are sure to rise by 1. The rows of a user's query go
 * through the style rows_terms, which checks them. */
bool terms_write(struct output *output, int64_t n, int128 term, struct error *error);

#endif
