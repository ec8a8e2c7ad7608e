#include "catalog/rows/class_rows.h"

#include <inttypes.h>
#include <stdlib.h>

#include "sql.h"
#include "support/bounds.h"

/* A triple is stored as three digits in this base. */
#define BASE INT64_C(1000000)
#define MAX_FIELD ((int64_t)2 * MAX_SIDE_D)
_Static_assert(MAX_FIELD < BASE, "every field is one digit");

static int64_t pack(const int32_t triple[3])
{
    return (triple[0] * BASE + triple[1]) * BASE + triple[2];
}

void class_row_encode(const struct class_record *record, int64_t values[CLASS_ROW_VALUES])
{
    values[ROW_D] = record->d;
    values[ROW_IDX] = record->idx;
    values[ROW_BOX] = pack(record->box);
    for (int i = 0; i < 3; i++)
        values[ROW_VERTEX1 + i] = pack(record->vertex[i]);
    values[ROW_OMEGA] = record->omega;
    values[ROW_K1] = record->k[0];
    values[ROW_OTHER_K] = pack(&record->k[1]);
    values[ROW_NORMAL] = pack(record->normal);
}

static bool narrow(int64_t value, int32_t *field)
{
    const bool fits = value >= 0 && value <= MAX_FIELD;
    *field = fits ? (int32_t)value : 0;
    return fits;
}

static bool unpack(int64_t value, int32_t triple[3])
{
    return narrow(value / (BASE * BASE), &triple[0]) && narrow(value / BASE % BASE, &triple[1]) &&
           narrow(value % BASE, &triple[2]);
}

static bool decode(const int64_t *values, struct class_record *record, struct error *error)
{
    bool fits = narrow(values[ROW_D], &record->d) && narrow(values[ROW_IDX], &record->idx) &&
                unpack(values[ROW_BOX], record->box) && narrow(values[ROW_OMEGA], &record->omega) &&
                narrow(values[ROW_K1], &record->k[0]) &&
                unpack(values[ROW_OTHER_K], &record->k[1]) &&
                unpack(values[ROW_NORMAL], record->normal);
    for (int i = 0; fits && i < 3; i++)
        fits = unpack(values[ROW_VERTEX1 + i], record->vertex[i]);
    return fits ? class_check(record, error) : FAIL(error, "one of its values is out of range");
}

/* Whether a record can be the next of the side. */
static bool check_place(const struct side_classes *side, const struct class_record *record,
                        struct error *error)
{
    const int64_t before = side->census.classes;
    if (record->idx != before + 1)
        return FAIL(error, "it stands where d%d.%" PRId64 " should", record->d, before + 1);
    const int order = before == 0 ? -1 : class_compare(&side->records[before - 1], record);
    return order < 0 || FAIL(error, "it %s d%d.%" PRId64,
                             order == 0 ? "repeats" : "should come before", record->d, before);
}

/* Sound and distinct classes cannot outnumber the census, so one place more than that is enough. */
bool side_classes_read(struct side_classes *side, const struct database *database, int64_t d,
                       struct error *error)
{
    const int64_t room = census_expected((int32_t)d).classes + 1;
    side_classes_clear(side);
    side->records = malloc((size_t)room * sizeof *side->records);
    if (side->records == NULL)
        return FAIL_MEMORY(error);

    struct cursor cursor;
    cursor_open(&cursor, database, sql_select_side, PARAMETERS({":d", d}), error);
    while (side->census.classes < room && cursor_next(&cursor)) {
        struct class_record *record = &side->records[side->census.classes];
        cursor.ok = decode(cursor.values, record, error) && check_place(side, record, error);
        if (cursor.ok) {
            census_add(&side->census, class_orientations(record));
        } else {
            error_prepend(error, "side d = %" PRId64 ", row d%" PRId64 ".%" PRId64 ": ", d, d,
                          cursor.values[ROW_IDX]);
            database_blame(database, error);
        }
    }
    if (!cursor_close(&cursor))
        return false;
    if (!census_check((int32_t)d, side->census, error)) {
        database_blame(database, error);
        return false;
    }
    side->d = d;
    return true;
}

void side_classes_clear(struct side_classes *side)
{
    free(side->records);
    *side = (struct side_classes){0};
}

static int compare(const void *a, const void *b)
{
    return class_compare(a, b);
}

int32_t side_classes_idx(const struct side_classes *side, const struct class_record *record)
{
    const struct class_record *found =
        bsearch(record, side->records, (size_t)side->census.classes, sizeof *record, compare);
    return found != NULL ? found->idx : 0;
}
