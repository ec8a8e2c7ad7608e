#include "query/need.h"

#include <inttypes.h>

#include "query/count.h"

/* The advice when any catalog would do. */
#define FIRST_BUILD 500

static struct text describe_counts(const struct catalog *catalog, struct need need)
{
    const enum shape shape = (enum shape)__builtin_ctz(coverage_lacks(&catalog->coverage, need));
    const enum key key = key_of(need.grid, shape);
    if (need.grid == GRID_BOX) /* for which the classes may go further than for the cubic grid */
        return text_format("has the sums of %s only up to n = %" PRId64, key_name(key).chars,
                           catalog->coverage.counts_upto[key]);
    return text_format("counts %s only up to n = %" PRId64, key_name(key).chars,
                       count_reach(catalog, key));
}

static struct text describe_lack(const struct catalog *catalog, struct need need)
{
    const int64_t upto = catalog->coverage.classes_upto;
    if (need.kind == NEED_COUNTS)
        return describe_counts(catalog, need);
    if (need.kind == NEED_CLASSES)
        return text_format("holds all the classes only up to d = %" PRId64, upto);
    if (catalog->sides.last > upto)
        return text_format("lacks the side d = %" PRId64, catalog_missing_side(catalog, need));
    return text_format("holds the classes only up to d = %" PRId64, upto);
}

bool need_check(const struct catalog *catalog, struct need need, struct error *error)
{
    if (catalog->coverage.version == 0)
        return FAIL_ABSENT(&catalog->database, error);
    if (catalog_meets(catalog, need))
        return true;
    return FAIL_AS(error, ERROR_NEEDS_BUILD, "catalog '%s' %s", catalog->database.path,
                   describe_lack(catalog, need).chars);
}

static struct text options_for_classes(const struct coverage *coverage, struct need need)
{
    if (need.kind == NEED_SIDES && need.first == need.last)
        return text_format("--d %" PRId64, need.last);
    if (need.kind == NEED_SIDES &&
        (need.first > ((coverage->classes_upto + 1) | 1) || need.last > MAX_CLASS_D))
        return text_format("--d %" PRId64 "..%" PRId64, need.first, need.last);
    return text_format("--upto %" PRId64,
                       need.last == 0 && coverage->version == 0 ? FIRST_BUILD : need.last);
}

static struct text options_for_counts(struct need need, enum shape shape)
{
    struct text options = text_format("--upto %" PRId64 " --counts-only", need.last);
    if (shape != SHAPE_OCTAHEDRON)
        text_append(&options, " --shape %s", shapes[shape].name);
    if (grid_is_slanted(need.grid))
        text_append(&options, " --in %s", grid_name((int)need.grid));
    return options;
}

struct builds need_builds(const struct catalog *catalog, struct need need)
{
    const unsigned lacking = coverage_lacks(&catalog->coverage, need);
    if (lacking == 0)
        return (struct builds){1, {options_for_classes(&catalog->coverage, need)}};
    struct builds builds = {0};
    for (enum shape shape = 0; shape < SHAPE_COUNT; shape++)
        if ((lacking & SHAPE_BIT(shape)) != 0)
            builds.options[builds.count++] = options_for_counts(need, shape);
    return builds;
}
