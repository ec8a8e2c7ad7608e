/* Reads a JSON list of points, such as [[1,0,0],[0,1,0],[0,0,1]]. cJSON does not, since its doubles
 * would take 1.00000000000000000001 for 1. Each reader moves *text past what it has read. */
#include <stdlib.h>
#include <string.h>

#include "functions/functions.h"

#define JSON_SPACE " \t\r\n"

static bool refuse(struct error *error)
{
    return FAIL(error, "the vertices must be a JSON list of points with integer coordinates, such "
                       "as [[1,0,0],[0,1,0],[0,0,1]]");
}

static bool take(const char **text, char mark)
{
    *text += strspn(*text, JSON_SPACE);
    if (**text != mark)
        return false;
    ++*text;
    return true;
}

static bool read_coordinate(const char **text, int64_t *coordinate, struct error *error)
{
    const bool negative = take(text, '-');
    const size_t length = strspn(*text, DIGITS);
    if (length == 0 || (length > 1 && **text == '0'))
        return refuse(error);
    const long long size = strtoll(*text, NULL, 10); /* LLONG_MAX if it is larger still */
    *text += length;
    *coordinate = negative ? -size : size;
    return size <= MAX_COORDINATE ||
           FAIL(error, "a coordinate is beyond the limit of %d in size", MAX_COORDINATE);
}

static bool read_point(const char **text, struct point *point, struct error *error)
{
    for (int axis = 0; axis < 3; axis++) {
        if (!take(text, axis == 0 ? '[' : ','))
            return refuse(error);
        if (!read_coordinate(text, &point->at[axis], error))
            return false;
    }
    return take(text, ']') || refuse(error);
}

static bool read_points(const char *text, struct figure *figure, struct error *error)
{
    *figure = (struct figure){0};
    if (!take(&text, '['))
        return refuse(error);
    while (!take(&text, ']')) {
        if (figure->count > 0 && !take(&text, ','))
            return refuse(error);
        struct point point;
        if (!read_point(&text, &point, error))
            return false;
        if (figure->count == MAX_POINTS)
            return FAIL(error, "no regular figure has more than %d points", MAX_POINTS);
        figure->points[figure->count++] = point;
    }
    return take(&text, '\0') || refuse(error);
}

bool vertices_read(sqlite3_value *value, struct figure *vertices, struct regular *regular,
                   struct error *error)
{
    const bool is_blob = sqlite3_value_type(value) == SQLITE_BLOB;
    const char *text;
    if (values_read_text(value, &text, error) && read_points(text, vertices, error))
        return regular_recognise(vertices, regular, error);
    if (is_blob)
        error_append(error, "; if this BLOB is JSONB, give json() of it");
    return false;
}
