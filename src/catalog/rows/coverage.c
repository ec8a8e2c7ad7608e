#include "catalog/rows/coverage.h"

#include "catalog/file/file.h"
#include "catalog/file/migrate.h"
#include "sql.h"

/* Takes the row of one key, unless its numbers are impossible. */
static bool take_row(struct coverage *coverage, int64_t number, const int64_t *values)
{
    const int64_t classes_upto = values[0], classes = values[1], upto = values[3];
    if (values[2] != number || number >= KEY_COUNT || classes_upto < 0 ||
        classes_upto > MAX_CLASS_D || classes < 0 || classes > classes_upto * classes_upto)
        return false;
    const enum key key = (enum key)number;
    coverage->classes_upto = classes_upto;
    coverage->classes = classes;
    coverage->counts_upto[key] = upto;
    return upto >= (key_follows_classes(key) ? classes_upto : 0) && upto <= key_limit(key);
}

static int64_t keys_of_format(int version)
{
    if (version < FORMAT_WITH_SIDES)
        return SOLID_COUNT;
    return version < FORMAT_WITH_GRIDS ? SHAPE_COUNT : KEY_COUNT;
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
    if (!cursor_close(&cursor))
        return false;
    if (!sound || rows != keys_of_format(version))
        return FAIL_DAMAGED(database, error, "its coverage record is impossible");
    return true;
}

unsigned coverage_lacks(const struct coverage *coverage, struct need need)
{
    unsigned set = need.shapes;
    for (enum shape shape = 0; shape < SHAPE_COUNT; shape++)
        if (coverage->counts_upto[key_of(need.grid, shape)] >= need.last)
            set &= ~SHAPE_BIT(shape);
    return set;
}
