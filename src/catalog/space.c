#include "catalog/space.h"

#include <inttypes.h>
#include <sys/statvfs.h>

#include "catalog/class_writer.h"
#include "catalog/file/journal.h"

#define MEGABYTE INT64_C(1000000)
#define NOTABLE_BYTES (100 * MEGABYTE)

/* Sizes of rows with their share of the pages, measured and rounded up. */
#define SUM_ROW_BYTES 44
#define CLASS_ROW_BYTES 74
#define SIDE_BYTES 100 /* for all its divisors */

/* An odd side has d / (2 pi^2) classes on average, and 2 pi^2 is just under 20. */
#define D_PER_CLASS 19

int64_t space_needed(const struct coverage *coverage, const struct sides *missing, struct need goal)
{
    int64_t classes = 0, sums = 0;
    for (int64_t d = 1; d <= missing->last; d += 2)
        classes += missing->has[d] ? d / D_PER_CLASS + 1 : 0;
    if (goal.kind == NEED_CLASSES && goal.last > coverage->classes_upto)
        sums = 4 * goal.last; /* all three solids, up to m = 2d */
    for (enum shape shape = 0; shape < SHAPE_COUNT; shape++) {
        const int64_t step = grid_is_slanted(goal.grid) ? 1 : shapes[shape].m_step;
        if ((coverage_lacks(coverage, goal) & SHAPE_BIT(shape)) != 0)
            sums += (goal.last - coverage->counts_upto[key_of(goal.grid, shape)]) / step;
    }

    const int64_t growth =
        classes * CLASS_ROW_BYTES + sums * SUM_ROW_BYTES + sides_past(missing, 0) * SIDE_BYTES;
    const int64_t slice = integer_min(classes, MAX_SLICE_ROWS) * CLASS_ROW_BYTES +
                          integer_min(sums, MAX_SUM_SLICE) * SUM_ROW_BYTES;
    return growth + integer_min(growth, slice + MAX_HELD_LOG_BYTES);
}

struct text space_describe_cost(const struct catalog *catalog, struct need need)
{
    struct sides missing;
    struct error unknown; /* the advice holds without its cost */
    const bool known =
        sides_missing(&missing, &catalog->database, &catalog->coverage, need, &unknown);
    const int64_t bytes = known ? space_needed(&catalog->coverage, &missing, need) : 0;
    sides_clear(&missing);
    const int tenths =
        (int)((bytes + 50 * MEGABYTE) / (100 * MEGABYTE)); /* %f goes by the locale */
    if (bytes >= 1000 * MEGABYTE)
        return text_format("; the build takes up to %d.%d GB of disk", tenths / 10, tenths % 10);
    if (bytes > NOTABLE_BYTES)
        return text_format("; the build takes up to %" PRId64 " MB of disk", bytes / MEGABYTE + 1);
    return (struct text){""};
}

bool space_check(const char *path, int64_t needed, struct error *error)
{
    /* Where the system cannot tell, the build goes ahead: a full disk stops it safely. */
    struct statvfs disk;
    const bool known = statvfs(path, &disk) == 0 && disk.f_blocks > 0;
    const int128 available = known ? (int128)disk.f_bavail * disk.f_frsize : needed;
    return available >= needed ||
           FAIL_AS(error, ERROR_NO_SPACE,
                   "this build needs about %" PRId64 " MB of disk space for '%s', but %" PRId64
                   " MB are free",
                   needed / MEGABYTE + 1, path, (int64_t)(available / MEGABYTE));
}
