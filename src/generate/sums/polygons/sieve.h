/* Finds the planes of a tile whose normal has gcd 1, without taking a gcd: it tries the primes of
 * d, which are few, and tests each with a multiplication. */
#ifndef OCTDB_GENERATE_SUMS_POLYGONS_SIEVE_H
#define OCTDB_GENERATE_SUMS_POLYGONS_SIEVE_H

#include "generate/sums/polygons/planes.h"
#include "generate/sums/polygons/tiles.h"

#define MAX_ODD_PRIMES 6
_Static_assert(2 * MAX_POLYGON_N < 3 * 5 * 7 * 11 * 13 * 17 * 19, "no d has more odd primes");

struct sieve {
    int32_t first_d, last_d;
    struct sieve_factor *factors; /* of each odd d <= last_d, by d / 2 */
};

/* The primes of the norms of one tile's tuples. */
struct tile_primes {
    _Alignas(64) uint32_t inverse[MAX_ODD_PRIMES][BLOCK];
    uint32_t limit[MAX_ODD_PRIMES][BLOCK];
    int count;
};

/* For the planes with 1 < first_d <= d <= last_d <= 2 * MAX_POLYGON_N. False if memory ran out;
 * sieve_clear() is due either way. */
bool sieve_init(struct sieve *sieve, enum lattice lattice, int32_t first_d, int32_t last_d);
void sieve_clear(struct sieve *sieve);

void sieve_factor_tile(const struct sieve *sieve, const struct tile_offsets *offsets,
                       struct tuple corner, struct tile_primes *primes);

/* Sets the bit of each of the sieve's planes whose normal has gcd 1, and clears the others. The
 * offsets and the corner are as one aspect shows them. */
void sieve_aspect(const struct tile_primes *primes, enum lattice lattice, enum tally_path path,
                  const struct tile_offsets *offsets, struct tuple corner,
                  struct tile_bits *wanted);

#endif
