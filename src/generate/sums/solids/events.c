#include "generate/sums/solids/events.h"

#include <string.h>

bool events_init(struct events *events, int32_t rows)
{
    *events = (struct events){.blocks = 1, .ends = calloc((size_t)rows, sizeof *events->ends)};
    return events->ends != NULL;
}

void events_clear(struct events *events)
{
    free(events->pool);
    free(events->earlier);
    free(events->ends);
}

/* At worst, each word begins a block. */
bool events_reserve(struct events *events, uint32_t count)
{
    if (events->blocks + count <= events->capacity)
        return true;
    const size_t capacity = events->blocks + events->blocks / 4 + count;
    uint32_t *pool = realloc(events->pool, capacity * BLOCK * sizeof *pool);
    if (pool == NULL)
        return false;
    events->pool = pool;
    uint32_t *earlier = realloc(events->earlier, capacity * sizeof *earlier);
    if (earlier == NULL)
        return false;
    events->earlier = earlier;
    memset(&pool[(size_t)events->capacity * BLOCK], 0,
           (capacity - events->capacity) * BLOCK * sizeof *pool);
    events->capacity = (uint32_t)capacity;
    return true;
}

void events_rewind(struct events *events)
{
    events->blocks = 1;
}
