#include "catalog/rows/checksums.h"

#include <inttypes.h>
#include <stdlib.h>

#include "sql.h"
#include "support/bounds.h"

/* These three and the hash are part of the stored format. */
#define BLOCK_WIDTH 1024                   /* block b has the m with (m - 1) / BLOCK_WIDTH = b */
#define MODULUS (UINT64_C(1) << 62)        /* so that SQL can add two checksums */
#define MIXER UINT64_C(0x9E3779B97F4A7C15) /* 2^64 divided by the golden ratio */

bool checksums_init(struct checksums *checksums, int64_t first, int64_t last, struct error *error)
{
    checksums->first_block = (first - 1) / BLOCK_WIDTH;
    checksums->blocks = (last + BLOCK_WIDTH - 1) / BLOCK_WIDTH - checksums->first_block;
    checksums->values = calloc((size_t)checksums->blocks + 1, sizeof *checksums->values);
    if (checksums->values == NULL)
        return FAIL_MEMORY(error);
    /* Each covered m adds a constant, even if it has no row, so that a misstated extent is found.
     */
    for (int64_t i = 0; i < checksums->blocks; i++) {
        const int64_t before = (checksums->first_block + i) * BLOCK_WIDTH;
        const int64_t covered =
            integer_min(last, before + BLOCK_WIDTH) - integer_max(first - 1, before);
        checksums->values[i] = (int64_t)((uint64_t)covered * MIXER % MODULUS);
    }
    return true;
}

void checksums_clear(struct checksums *checksums)
{
    free(checksums->values);
}

void checksums_add(struct checksums *checksums, int64_t m, const struct box_sum *sum)
{
    const uint64_t words[] = {(uint64_t)m, (uint64_t)sum->s0, (uint64_t)sum->s1, (uint64_t)sum->s2,
                              (uint64_t)(sum->s2 >> 64)};
    uint64_t hash = 0;
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        hash = (hash ^ words[i]) * MIXER;
        hash ^= hash >> 32;
    }
    int64_t *value = &checksums->values[(m - 1) / BLOCK_WIDTH - checksums->first_block];
    *value = (int64_t)(((uint64_t)*value + hash) % MODULUS);
}

bool checksums_store(const struct checksums *checksums, const struct database *database,
                     enum key key, struct error *error)
{
    bool ok = true;
    for (int64_t i = 0; ok && i < checksums->blocks; i++)
        ok = database_run(database, sql_add_checksum,
                          PARAMETERS({":key", key}, {":block", checksums->first_block + i},
                                     {":checksum", checksums->values[i]}),
                          error);
    return ok;
}

void checked_sums_open(struct checked_sums *sums, const struct database *database,
                       const struct coverage *coverage, enum key key, int64_t last,
                       struct error *error)
{
    sums->end = integer_min(coverage->counts_upto[key],
                            (last + BLOCK_WIDTH - 1) / BLOCK_WIDTH * BLOCK_WIDTH);
    sum_rows_open(&sums->rows, database, key, INT64_MIN, sums->end, error);
    sums->rows.cursor.ok &= checksums_init(&sums->found, 1, sums->end, error);
}

bool checked_sums_next(struct checked_sums *sums)
{
    const bool has_row = sum_rows_next(&sums->rows);
    if (has_row)
        checksums_add(&sums->found, sums->rows.m, &sums->rows.sum);
    return has_row;
}

static bool match_stored(const struct checked_sums *sums, const struct database *database,
                         struct error *error)
{
    const struct checksums *found = &sums->found;
    const enum key key = sums->rows.key;
    struct cursor cursor;
    int64_t matched = 0; /* blocks, from the first on */
    cursor_open(&cursor, database, sql_select_checksums,
                PARAMETERS({":key", key}, {":blocks", found->blocks}), error);
    while (cursor_next(&cursor))
        matched += cursor.values[0] == matched && cursor.values[1] == found->values[matched];
    return cursor_close(&cursor) &&
           (matched == found->blocks ||
            FAIL_DAMAGED(database, error,
                         "the box sums of %s for m = %" PRId64 " to %" PRId64 " do not match their "
                         "checksum, so a sum has changed or the coverage is misstated",
                         key_name(key).chars, matched * BLOCK_WIDTH + 1,
                         integer_min(sums->end, (matched + 1) * BLOCK_WIDTH)));
}

bool checked_sums_close(struct checked_sums *sums)
{
    struct cursor *cursor = &sums->rows.cursor;
    const bool ok = cursor_close(cursor) && match_stored(sums, cursor->database, cursor->error);
    checksums_clear(&sums->found);
    return ok;
}

bool checksums_check(const struct database *database, const struct coverage *coverage, enum key key,
                     int64_t last, struct error *error)
{
    struct checked_sums sums;
    checked_sums_open(&sums, database, coverage, key, last, error);
    while (checked_sums_next(&sums))
        continue;
    return checked_sums_close(&sums);
}
