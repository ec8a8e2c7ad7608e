/* Events, and the buckets in which they wait for a sweep to reach their row.
 *
 * A line or ray has an event that opens it, one that turns it from each piece to the next, and one
 * that closes it. The events are found line by line, and used row by row. As in a bucket sieve, a
 * bucket is a list of blocks from one pool. An event of a line is one word, and that of a ray two.
 */
#ifndef OCTDB_GENERATE_SUMS_SOLIDS_EVENTS_H
#define OCTDB_GENERATE_SUMS_SOLIDS_EVENTS_H

#include "generate/sums/tally.h"

enum event_kind { EVENT_OPEN, EVENT_TURN, EVENT_CLOSE, EVENT_KINDS };

/* Block 0 of the pool is never used, so that the position 0 can end a list. */
struct events {
    uint32_t *pool;
    uint32_t *earlier; /* by block: where the block before it in its bucket ends */
    uint32_t blocks, capacity;
    uint32_t (*ends)[EVENT_KINDS]; /* by row: the position in the pool after the last event */
};

/* For rows below `rows`. False if memory ran out; events_clear() is due either way. */
bool events_init(struct events *events, int32_t rows);
void events_clear(struct events *events);

/* Makes room for `count` more words. False if memory ran out. */
bool events_reserve(struct events *events, uint32_t count);

/* Takes all blocks back into the pool. Every bucket must have been emptied. */
void events_rewind(struct events *events);

/* The place for an event of 1 or 2 words at the end of a bucket. */
INLINE uint32_t *events_append(struct events *events, int32_t row, enum event_kind kind,
                               uint32_t words)
{
    uint32_t end = events->ends[row][kind];
    if (end % BLOCK == 0) {
        events->earlier[events->blocks] = end;
        end = events->blocks++ * BLOCK;
    }
    events->ends[row][kind] = end + words;
    return &events->pool[end];
}

/* Takes a block out of a bucket, and returns its length, or 0 if the bucket is empty. All BLOCK
 * places of it can be read. */
INLINE int events_take(struct events *events, int32_t row, enum event_kind kind,
                       const uint32_t **block)
{
    const uint32_t end = events->ends[row][kind];
    if (end == 0)
        return 0;
    const uint32_t number = (end - 1) / BLOCK;
    events->ends[row][kind] = events->earlier[number];
    *block = &events->pool[(size_t)number * BLOCK];
    return (int)(end - number * BLOCK);
}

#endif
