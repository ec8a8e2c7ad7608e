#include "cli/advice.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "catalog/space.h"

/* Up to here the classes take about a megabyte, so they are the advice even for a count. */
#define SMALL_BUILD 1000

/* The runs of further sides that a description names. */
#define MAX_RUNS 4

const char *advice_default_path(void)
{
    const char *path = getenv("OCTDB_DB");
    return path != NULL && *path != '\0' ? path : "octahedra.db";
}

/* Adds one command, with --db where that is needed, quoted for the shell. */
static void append_command(const char *before, struct text options, const char *path,
                           struct error *error)
{
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./";
    error_append(error, "%s octdb build %s", before, options.chars);
    if (strcmp(path, advice_default_path()) == 0)
        return;
    const char *quote = path[strspn(path, plain)] == '\0' ? "" : "'";
    error_append(error, " --db %s", quote);
    for (; *path != '\0'; path++)
        error_append(error, *path == '\'' ? "'\\%c'" : "%c", *path);
    error_append(error, "%s", quote);
}

bool advice_fail(const struct catalog *catalog, struct error *error)
{
    if (error->kind != ERROR_NEEDS_BUILD)
        return false;
    const char *path = catalog->database.path;
    const struct need need = catalog->unmet;
    space_append_cost(catalog, need, error);
    const unsigned lacking = coverage_lacks(&catalog->coverage, need.shapes, need.last);
    const char *before = "; run:";
    if (lacking == 0 || ((lacking & ALL_POLYGONS) == 0 && need.last <= SMALL_BUILD)) {
        append_command(before, catalog_build_options(catalog, need), path, error);
        return false;
    }
    for (enum shape shape = 0; shape < SHAPE_COUNT; shape++) {
        if ((lacking & SHAPE_BIT(shape)) == 0)
            continue;
        struct text options = text_format("--upto %" PRId64 " --counts-only", need.last);
        if (shape != SHAPE_OCTAHEDRON)
            text_append(&options, " --shape %s", shapes[shape].name);
        append_command(before, options, path, error);
        before = " &&";
    }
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
