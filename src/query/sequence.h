/* The OEIS sequences that a catalog gives, each with its own offset and scale. */
#ifndef OCTDB_QUERY_SEQUENCE_H
#define OCTDB_QUERY_SEQUENCE_H

#include "query/count.h"

struct sequence {
    const char *id;
    int64_t offset; /* the first index */
    enum sequence_kind {
        SEQUENCE_COUNTS,  /* term n counts `shapes` in the grid of size n - shift, over `divisor` */
        SEQUENCE_CLASSES, /* it is the classes with d = 2n - 1 */
        SEQUENCE_ORIENTATIONS /* it is their orientations */
    } kind;
    unsigned shapes;
    int64_t shift, divisor;
    enum grid_kind grid;
};

/* The number of the sequence at place i, or NULL past the last. */
const char *sequence_id(int i);

/* Finds a sequence by its number, written as A178797, a178797, b178797 or 178797. */
bool sequence_find(const char *id, const struct sequence **sequence, struct error *error);

/* The last index that any catalog can give. */
int64_t sequence_limit(const struct sequence *sequence);

/* What the terms up to index `last` need. For this and the next, the sides must have been read. */
struct need sequence_need(const struct sequence *sequence, const struct catalog *catalog,
                          int64_t last);

/* The last index that a check reaches unasked. Where a sequence has stored box sums, it ends with
 * them, though the classes might go further: programs rely on what it then reports. */
int64_t sequence_last(const struct sequence *sequence, const struct catalog *catalog);

/* Gives terms by their index. Set the first three fields, `last` to -1, and zero the rest. */
struct sequence_reader {
    const struct sequence *sequence;
    const struct catalog *catalog;
    const struct watcher *watcher;
    int64_t last; /* the terms up to this index are ready */
    int128 *counts;
};

/* Makes the terms up to index `last` ready. The catalog must meet their need. */
bool sequence_prepare(struct sequence_reader *reader, int64_t last, struct error *error);

/* For an n that is ready, from the offset on. */
bool sequence_term(struct sequence_reader *reader, int64_t n, int128 *term, struct error *error);
void sequence_reader_clear(struct sequence_reader *reader);

#endif
