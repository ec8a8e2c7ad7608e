#include "catalog/rows/coverage.h"

#include "catalog/file/file.h"
#include "catalog/file/migrate.h"
#include "sql.h"

/* Takes the row of one shape, unless its numbers are impossible. */
static bool take_row(struct coverage *coverage, int64_t shape, const int64_t *values)
{
    const int64_t classes_upto = values[0], classes = values[1], upto = values[3];
    if (values[2] != shape || shape >= SHAPE_COUNT || classes_upto < 0 ||
        classes_upto > MAX_CLASS_D || classes < 0 || classes > classes_upto * classes_upto ||
        upto < (shape < SOLID_COUNT ? classes_upto : 0) || upto > shapes[shape].max_n)
        return false;
    coverage->classes_upto = classes_upto;
    coverage->classes = classes;
    coverage->counts_upto[shape] = upto;
    return true;
}

bool coverage_read(const struct database *database, struct coverage *coverage, struct error *error)
{
    int version = 0;
    const bool known = file_version(database, &version, error);
    *coverage = (struct coverage){.version = version};
    if (!known || version == 0)
        return known;
    struct cursor cursor;
    int64_t rows = 0;
    bool sound = true;
    for (cursor_open(&cursor, database, sql_select_coverage, NULL, error); cursor_next(&cursor);)
        sound &= take_row(coverage, rows++, cursor.values);
    return cursor_close(&cursor) &&
           ((sound && rows == (version < FORMAT_WITH_SIDES ? SOLID_COUNT : SHAPE_COUNT)) ||
            FAIL_DAMAGED(database, error, "its coverage record is impossible"));
}

unsigned coverage_lacks(const struct coverage *coverage, unsigned set, int64_t n)
{
    for (enum shape shape = 0; shape < SHAPE_COUNT; shape++)
        if (coverage->counts_upto[shape] >= n)
            set &= ~SHAPE_BIT(shape);
    return set;
}
