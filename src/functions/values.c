#include "functions/values.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "catalog/space.h"
#include "query/need.h"
#include "write/notation.h"

#define FOR_A_BOX "for a box use copies(vertices, x, y, z), or copies_of for its rows"

bool values_fail(sqlite3_context *context, const char *message)
{
    sqlite3_result_error(context, message, -1);
    return false;
}

bool values_read_text(sqlite3_value *value, const char **text, struct error *error)
{
    if (sqlite3_value_type(value) == SQLITE_NULL)
        return FAIL(error, "an argument is NULL");
    *text = (const char *)sqlite3_value_text(value);
    return *text == NULL ? FAIL_MEMORY(error)
                         : strlen(*text) == (size_t)sqlite3_value_bytes(value) ||
                               FAIL(error, "this function takes no text with a NUL in it");
}

/* From 2^53 on, a REAL may be another integer that was rounded. */
static bool read_real(double real, int128 *number, struct error *error)
{
    if (!(fabs(real) < 0x1p53))
        return FAIL(error, "a REAL from 2^53 on may have been rounded; send its digits as text, or "
                           "give exact_sum the factors of a product as separate arguments");
    *number = (int64_t)real;
    return real == trunc(real) ||
           FAIL(error, "an exact function needs integers, and this REAL has a fraction");
}

bool values_read_integer(sqlite3_value *value, int128 *number, struct error *error)
{
    const int type = sqlite3_value_type(value);
    if (type == SQLITE_FLOAT)
        return read_real(sqlite3_value_double(value), number, error);
    if (type == SQLITE_BLOB)
        return FAIL(error, "an exact function needs integers, and this is a BLOB");
    if (type == SQLITE_INTEGER) {
        *number = sqlite3_value_int64(value);
        return true;
    }
    const char *text;
    return values_read_text(value, &text, error) &&
           (wide_parse(text, number) ||
            FAIL(error,
                 "an exact function needs integers, or their digits as text, of at most 128 bits"));
}

static bool read_up_to(sqlite3_value *value, const char *what, int64_t most, int64_t *number,
                       struct error *error)
{
    int128 wide;
    if (!values_read_integer(value, &wide, error))
        return false;
    if (wide < 0 || wide > most)
        return FAIL(error, "%s must be from 0 to %" PRId64, what, most);
    *number = (int64_t)wide;
    return true;
}

bool values_read_range(sqlite3_value *from, sqlite3_value *to, const char *what, int64_t most,
                       int64_t *first, int64_t *last, struct error *error)
{
    return read_up_to(from, what, most, first, error) && read_up_to(to, what, most, last, error) &&
           (*first <= *last || FAIL(error, "the range runs backwards"));
}

bool values_read_shape(sqlite3_value *value, enum shape *shape, struct error *error)
{
    const char *name;
    if (!values_read_text(value, &name, error))
        return false;
    if (shape_find(name, shape))
        return true;
    error_set(error, ERROR_FAILURE, "there is no shape '%.40s'; choose one of", name);
    for (int i = 0; i < SHAPE_COUNT; i++)
        error_append(error, "%s %s", i == 0 ? "" : ",", shapes[i].name);
    return false;
}

bool values_read_grid_kind(sqlite3_value *name, enum grid_kind *kind, struct error *error)
{
    const char *text = grid_name(GRID_CUBE);
    if (name != NULL && !values_read_text(name, &text, error))
        return false;
    for (*kind = 0; *kind < GRID_BOX; ++*kind)
        if (strcmp(text, grid_name((int)*kind)) == 0)
            return true;
    return FAIL(error,
                "there is no grid '%.40s'; choose cube, tetrahedron or octahedron, or " FOR_A_BOX,
                text);
}

bool values_read_grid(sqlite3_value *size, sqlite3_value *name, const char *what,
                      int64_t cubic_limit, struct grid *grid, struct error *error)
{
    *grid = (struct grid){0};
    const char *text =
        sqlite3_value_type(size) == SQLITE_TEXT ? (const char *)sqlite3_value_text(size) : NULL;
    if (text != NULL && strspn(text, DIGITS) > 0 && text[notation_before_times(text)] != '\0')
        return FAIL(error, "%s must be one number, and not '%.40s'; " FOR_A_BOX, what, text);
    return values_read_grid_kind(name, &grid->kind, error) &&
           read_up_to(size, what, grid_limit(grid->kind, cubic_limit), &grid->n, error);
}

bool values_read_any_grid(int count, sqlite3_value **values, struct grid *grid, struct error *error)
{
    static const char what[] = "the side of a grid";
    if (count < 3)
        return values_read_grid(values[0], count == 2 ? values[1] : NULL, what, MAX_FIGURE_GRID,
                                grid, error);
    struct point sides;
    for (int axis = 0; axis < 3; axis++)
        if (!read_up_to(values[axis], what, MAX_FIGURE_GRID, &sides.at[axis], error))
            return false;
    *grid = grid_box(sides);
    return true;
}

bool values_have_null(int count, sqlite3_value **values)
{
    for (int i = 0; i < count; i++)
        if (sqlite3_value_type(values[i]) == SQLITE_NULL)
            return true;
    return false;
}

bool values_other_integer(sqlite3_context *context, sqlite3_value *value, int128 *number)
{
    struct error error;
    return !values_have_null(1, &value) &&
           (values_read_integer(value, number, &error) || values_fail(context, error.message));
}

bool values_require(const struct catalog *catalog, struct need need, struct error *error)
{
    if (need_check(catalog, need, error))
        return true;
    error_append(error, "%s; extend that file with octdb build %s",
                 space_describe_cost(catalog, need).chars,
                 need_builds(catalog, need).options[0].chars);
    return false;
}

void values_note_large(struct host *host, const char *text)
{
    for (char *end; host != NULL && *(text += strcspn(text, DIGITS)) != '\0'; text = end)
        host->gave_large |= strtoull(text, &end, 10) > INT64_MAX; /* ULLONG_MAX if larger still */
}

void values_give_for(struct host *host, sqlite3_context *context, int128 value)
{
    if (value >= INT64_MIN && value <= INT64_MAX) {
        sqlite3_result_int64(context, (int64_t)value);
    } else {
        const struct wide_text text = wide_text(value);
        values_note_large(host, text.chars);
        values_give_text(context, text.chars);
    }
}

void values_give_text(sqlite3_context *context, const char *text)
{
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): SQLite's own macro */
    sqlite3_result_text(context, text, -1, SQLITE_TRANSIENT);
}
