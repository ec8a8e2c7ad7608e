#include "catalog/class_writer.h"

#include <stdlib.h>

#include "catalog/rows/class_rows.h"
#include "sql.h"

/* A commit rewrites about d rows of box sums, so a slice should hold many times d classes. */
#define SLICE_ROWS_PER_D 48

/* A slice spans at most this range of d, which bounds its table of sums. */
#define MAX_SLICE_WIDTH 2048

bool class_writer_init(struct class_writer *writer, struct store *store, struct need goal,
                       struct error *error)
{
    *writer = (struct class_writer){
        .store = store, .goal = goal, .committed = store->coverage.classes_upto};
    return batch_init(&writer->rows, &store->database, sql_insert_class, CLASS_ROW_VALUES, error) &&
           batch_init(&writer->divisors, &store->database, sql_insert_divisor, 2, error);
}

void class_writer_clear(struct class_writer *writer)
{
    batch_clear(&writer->rows);
    batch_clear(&writer->divisors);
    free(writer->sums);
}

static bool grows_extent(const struct class_writer *writer)
{
    return writer->goal.kind == NEED_CLASSES;
}

/* A side that is stored already is still needed for its box sums. */
int64_t class_writer_next(const struct class_writer *writer, int64_t d)
{
    d = (d + 1) | 1;
    while (!grows_extent(writer) && d <= writer->goal.last && !writer->store->missing.has[d])
        d += 2;
    return d;
}

/* Opens a slice after the committed sides. Every solid has d <= m <= 2d. */
static bool begin(struct class_writer *writer, struct error *error)
{
    writer->open = true;
    writer->first_d = writer->committed + 1;
    writer->last_d = writer->committed;
    writer->classes = 0;
    if (grows_extent(writer)) {
        writer->sums = calloc((size_t)(writer->first_d + (int64_t)2 * MAX_SLICE_WIDTH + 1),
                              sizeof *writer->sums);
        if (writer->sums == NULL)
            return FAIL_MEMORY(error);
    }
    return store_begin(writer->store, error);
}

/* Takes up to BATCH_ROWS classes. SQLite's pages keep pushing the sums out of the cache, so all of
 * a group's are fetched before the first is needed. */
static void sum_group(struct class_writer *writer, const struct class_record *records, size_t count)
{
    struct box boxes[BATCH_ROWS][SOLID_COUNT];
    for (size_t i = 0; i < count; i++) {
        const struct span span = {.frame = class_frame(&records[i])};
        for (enum shape shape = 0; shape < SOLID_COUNT; shape++) {
            boxes[i][shape] = span_box(&span, shape);
            __builtin_prefetch(&writer->sums[boxes[i][shape].x - writer->first_d][shape]);
        }
    }
    for (size_t i = 0; i < count; i++) {
        const int64_t orientations = class_orientations(&records[i]);
        for (enum shape shape = 0; shape < SOLID_COUNT; shape++)
            box_sum_add(&writer->sums[boxes[i][shape].x - writer->first_d][shape], boxes[i][shape],
                        orientations * shapes[shape].copies);
    }
}

bool class_writer_add(struct class_writer *writer, const struct class_record *records, size_t count,
                      struct error *error)
{
    if (!writer->open && !begin(writer, error))
        return false;
    for (size_t i = 0; grows_extent(writer) && i < count; i += BATCH_ROWS)
        sum_group(writer, &records[i], count - i < BATCH_ROWS ? count - i : BATCH_ROWS);
    for (size_t i = 0; writer->store->missing.has[records->d] && i < count; i++) {
        int64_t row[CLASS_ROW_VALUES];
        class_row_encode(&records[i], row);
        if (!batch_add(&writer->rows, row, error))
            return false;
    }
    writer->last_d = records->d;
    writer->classes += (int64_t)count;

    const bool full =
        writer->classes >= integer_min(SLICE_ROWS_PER_D * writer->last_d, MAX_SLICE_ROWS) ||
        (grows_extent(writer) && writer->last_d + 2 > writer->first_d + MAX_SLICE_WIDTH);
    return !full || class_writer_commit(writer, error);
}

static bool cover_side(struct class_writer *writer, int64_t d, struct error *error)
{
    int64_t divisors[MAX_ODD_DIVISORS];
    for (int i = 0, count = sides_odd_divisors(d, divisors); i < count; i++)
        if (!batch_add(&writer->divisors, (int64_t[]){d, divisors[i]}, error))
            return false;
    return true;
}

/* Adds the slice's sums for one solid and moves its extent. Sums within the old extent are
 * complete already, from a build of counts alone, and get nothing. */
static bool add_sums(struct class_writer *writer, enum shape shape, struct coverage *next,
                     struct error *error)
{
    struct store *store = writer->store;
    const enum key key = key_of(GRID_CUBE, shape);
    for (int64_t m = next->counts_upto[key] + 1; m <= 2 * writer->last_d; m++)
        if (!store_add_sum(store, key, m, &writer->sums[m - writer->first_d][shape], error))
            return false;
    return store_complete_sums(store, key, next->classes_upto, next, error);
}

bool class_writer_commit(struct class_writer *writer, struct error *error)
{
    /* Every side before the next one that is needed has all its divisors. */
    const int64_t done = writer->open ? writer->last_d : writer->committed;
    const int64_t upto = integer_min(writer->goal.last, class_writer_next(writer, done) - 1);
    if (upto <= writer->committed)
        return true;
    bool ok = writer->open || begin(writer, error);
    for (int64_t d = writer->first_d; ok && d <= upto; d++)
        ok = !writer->store->missing.has[d] || cover_side(writer, d, error);
    ok = ok && batch_flush(&writer->rows, error) && batch_flush(&writer->divisors, error);

    struct coverage next = writer->store->coverage;
    if (grows_extent(writer)) {
        next.classes_upto = upto;
        next.classes += writer->classes;
        for (enum shape shape = 0; ok && shape < SOLID_COUNT; shape++)
            ok = add_sums(writer, shape, &next, error);
    }
    free(writer->sums);
    writer->sums = NULL;
    writer->open = false;
    if (!ok || !store_commit(writer->store, &next, error))
        return false;
    writer->committed = upto;
    return true;
}
