/* The covered sides: those d, even or odd, whose octahedra the catalog holds whole. That takes the
 * classes of every odd divisor of d, so those divisors are covered too. Every d up to the extent of
 * the classes is covered, and any past it is a *further* side. */
#ifndef OCTDB_CATALOG_ROWS_SIDES_H
#define OCTDB_CATALOG_ROWS_SIDES_H

#include "catalog/rows/coverage.h"

/* A set of sides. Zero-initialised, it may be cleared. */
struct sides {
    bool *has;    /* by d <= MAX_SIDE_D */
    int64_t last; /* its largest, or 0 */
};

/* The covered sides. Call sides_clear() even after a failure. */
bool sides_read(struct sides *sides, const struct database *database,
                const struct coverage *coverage, struct error *error);

/* The sides that a build must add to meet a need. Call sides_clear() even after a failure. */
bool sides_missing(struct sides *missing, const struct database *database,
                   const struct coverage *coverage, struct need need, struct error *error);
void sides_clear(struct sides *sides);

/* How many of the set lie past d. */
int64_t sides_past(const struct sides *sides, int64_t d);

/* No number up to 675675 has more. */
#define MAX_ODD_DIVISORS 96
_Static_assert(MAX_SIDE_D <= 675675, "no side has more odd divisors");

/* Lists the odd divisors of 1 <= d <= MAX_SIDE_D, ascending, and returns how many there are. */
int sides_odd_divisors(int64_t d, int64_t divisors[MAX_ODD_DIVISORS]);

#endif
