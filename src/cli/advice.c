#include "cli/advice.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "catalog/space.h"
#include "query/need.h"

/* Up to here the classes take about a megabyte, so they are the advice for all that they store. */
#define SMALL_BUILD 1000

/* The runs of further sides that a description names. */
#define MAX_RUNS 4

const char *advice_default_path(void)
{
    const char *path = getenv("OCTDB_DB");
    return path != NULL && *path != '\0' ? path : "octahedra.db";
}

static void append(struct advice *advice, const char *text)
{
    strncat(advice->chars, text, sizeof advice->chars - 1 - strlen(advice->chars));
}

/* Adds --db where that is needed, quoted for the shell. */
static void append_path(struct advice *advice, const char *path)
{
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./";
    if (strcmp(path, advice_default_path()) == 0)
        return;
    const char *quote = path[strspn(path, plain)] == '\0' ? "" : "'";
    append(advice, " --db ");
    append(advice, quote);
    for (; *path != '\0'; path++)
        append(advice, *path == '\'' ? "'\\''" : (char[]){*path, '\0'});
    append(advice, quote);
}

struct advice advice_for(const struct catalog *catalog, struct need need)
{
    if (need.kind == NEED_COUNTS && !grid_is_slanted(need.grid) &&
        (need.shapes & ALL_POLYGONS) == 0 && need.last <= SMALL_BUILD)
        need = need_classes(need.last);
    const struct builds builds = need_builds(catalog, need);
    struct advice advice = {""};
    append(&advice, space_describe_cost(catalog, need).chars);
    for (int i = 0; i < builds.count; i++) {
        append(&advice, i == 0 ? "; run: octdb build " : " && octdb build ");
        append(&advice, builds.options[i].chars);
        append_path(&advice, catalog->database.path);
    }
    return advice;
}

bool advice_require(const struct catalog *catalog, struct need need, struct error *error)
{
    if (need_check(catalog, need, error))
        return true;
    error_append(error, "%s", advice_for(catalog, need).chars);
    return false;
}

struct text advice_describe_sides(const struct catalog *catalog)
{
    const struct sides *sides = &catalog->sides;
    const int64_t upto = catalog->coverage.classes_upto, further = sides_past(sides, upto);
    if (further == 0)
        return upto == 0 ? text_format("no side")
                         : text_format("every side up to d = %" PRId64, upto);
    struct text text =
        upto == 0 ? text_format("only")
                  : text_format("every side up to d = %" PRId64 ", and past that only", upto);
    int runs = 0;
    for (int64_t d = upto + 1, end; d <= sides->last; d = end + 1) {
        for (end = d; sides->has[d] && end < sides->last && sides->has[end + 1];)
            end++;
        if (!sides->has[d])
            continue;
        if (runs++ == MAX_RUNS && end < sides->last) {
            text_append(&text, ", ..., %" PRId64 " (the view covered_sides has all %" PRId64 ")",
                        sides->last, upto + further);
            break;
        }
        text_append(&text, "%s%" PRId64, runs == 1 ? " d = " : ", ", d);
        if (end > d)
            text_append(&text, "..%" PRId64, end);
    }
    return text;
}
