#include "generate/sums/polygons/sieve.h"

/* One prime of an odd number. Multiplying by its inverse modulo 2^32 takes its multiples to their
 * quotients, 0 to `limit`, and so takes all other numbers above the limit. */
struct sieve_factor {
    uint32_t inverse, limit;
    int32_t rest; /* the number without any power of that prime */
};

/* Two entries that are no real primes. The first divides only zero, and fills up the list of a d
 * that has few primes. The second divides everything, and so rules out a d that is out of range. */
static const struct sieve_factor no_prime = {1, 0, 1}, any_prime = {1, UINT32_MAX, 1};

/* By Newton's method, which doubles the correct bits. An odd number is its own inverse modulo 8. */
static uint32_t inverse_of(uint32_t odd)
{
    uint32_t inverse = odd;
    while (odd * inverse != 1)
        inverse *= 2 - odd * inverse;
    return inverse;
}

/* Whether a prime can divide a normal of an irreducible frame. Any other prime divides a normal
 * only if it divides the tuple, and then its square divides d. */
static bool can_divide_normal(enum lattice lattice, int32_t prime)
{
    return lattice == SQUARE_LATTICE ? prime % 4 == 1 : prime % 3 != 2;
}

/* The entry of a number is written last by its largest prime. Where that prime need not be tested,
 * the entry is that of the number without it. */
bool sieve_init(struct sieve *sieve, enum lattice lattice, int32_t first_d, int32_t last_d)
{
    struct sieve_factor *factors = calloc((size_t)last_d / 2 + 1, sizeof *factors);
    *sieve = (struct sieve){first_d, last_d, factors};
    if (factors == NULL)
        return false;
    factors[0] = no_prime;
    for (int32_t prime = 3; prime <= last_d; prime += 2) {
        if (factors[prime / 2].rest != 0)
            continue;
        const uint32_t inverse = inverse_of((uint32_t)prime), limit = UINT32_MAX / (uint32_t)prime;
        for (int32_t k = 1; k * prime <= last_d; k += 2) {
            int32_t rest = k;
            while (rest % prime == 0)
                rest /= prime;
            const bool is_tested =
                rest != k || can_divide_normal(lattice, prime) || factors[k / 2].rest == 0;
            factors[k * prime / 2] =
                is_tested ? (struct sieve_factor){inverse, limit, rest} : factors[k / 2];
        }
    }
    /* A rest that has no prime to test ends the list. */
    for (int32_t i = 0; i <= last_d / 2; i++)
        if (factors[factors[i].rest / 2].limit == no_prime.limit)
            factors[i].rest = 1;
    return true;
}

void sieve_clear(struct sieve *sieve)
{
    free(sieve->factors);
}

void sieve_factor_tile(const struct sieve *sieve, const struct tile_offsets *offsets,
                       struct tuple corner, struct tile_primes *primes)
{
    const struct sieve_factor *next[BLOCK];
    for (int k = 0; k < BLOCK; k++) {
        const int32_t d = tuple_norm(tile_tuple(offsets, corner, k));
        next[k] = d < sieve->first_d || d > sieve->last_d ? &any_prime : &sieve->factors[d / 2];
    }
    int count = 0;
    for (int32_t rests = 0; rests != 1; count++) {
        rests = 1;
        for (int k = 0; k < BLOCK; k++) {
            const struct sieve_factor factor = *next[k];
            primes->inverse[count][k] = factor.inverse;
            primes->limit[count][k] = factor.limit;
            next[k] = &sieve->factors[(uint32_t)factor.rest / 2];
            rests |= factor.rest;
        }
    }
    primes->count = count;
}

/* Where no_prime divides two coordinates, the normal is (0, 0, d), and its gcd is not 1 either. */
INLINE void test_normals(const struct tile_primes *primes, enum lattice lattice,
                         const struct tile_offsets *offsets, struct tuple corner,
                         struct tile_bits *wanted)
{
    _Alignas(64) uint32_t x[BLOCK], y[BLOCK], divisible[LANES] = {0};
#pragma omp simd
    for (int k = 0; k < BLOCK; k++) {
        x[k] = (uint32_t)abs(column_normal(lattice, tile_frame(offsets, corner, k).x));
        y[k] = (uint32_t)abs(column_normal(lattice, tile_frame(offsets, corner, k).y));
    }
    for (int n = 0; n < primes->count; n++)
        for (int bit = 0; bit < BLOCK / LANES; bit++) {
            const uint32_t flag = 1U << bit;
#pragma omp simd
            for (int lane = 0; lane < LANES; lane++) {
                const int k = bit * LANES + lane;
                const uint32_t inverse = primes->inverse[n][k], limit = primes->limit[n][k];
                divisible[lane] |=
                    flag & -(uint32_t)((x[k] * inverse <= limit) & (y[k] * inverse <= limit));
            }
        }
    for (int lane = 0; lane < LANES; lane++)
        wanted->lanes[lane] = (uint8_t)~divisible[lane];
}

DEFINE_PATHS(test_rows, test_normals(primes, SQUARE_LATTICE, offsets, corner, wanted),
             const struct tile_primes *primes, const struct tile_offsets *offsets,
             struct tuple corner, struct tile_bits *wanted);
DEFINE_PATHS(test_faces, test_normals(primes, TRIANGULAR_LATTICE, offsets, corner, wanted),
             const struct tile_primes *primes, const struct tile_offsets *offsets,
             struct tuple corner, struct tile_bits *wanted);

void sieve_aspect(const struct tile_primes *primes, enum lattice lattice, enum tally_path path,
                  const struct tile_offsets *offsets, struct tuple corner, struct tile_bits *wanted)
{
    (lattice == SQUARE_LATTICE ? test_rows : test_faces)[path](primes, offsets, corner, wanted);
}
