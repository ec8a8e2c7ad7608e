/* octdb build: the only command that writes, and the only one that uses the generators. */
#include <inttypes.h>

#include "catalog/class_writer.h"
#include "cli/command.h"
#include "cli/open.h"
#include "cli/progress.h"
#include "cli/signals.h"
#include "cli/terminal.h"
#include "generate/classes/classes.h"
#include "generate/sums/sums.h"
#include "support/threads.h"

struct build {
    struct need goal;
    int64_t threads;
    bool quiet;
    enum method method; /* for classes */
    enum key key;       /* for counts alone */

    struct store store;
    struct class_writer writer;
    struct progress progress;
};

static bool read_sides(const struct options *options, struct build *build, struct error *error)
{
    if (options_has(options, OPTION_UPTO) || options_has(options, OPTION_COUNTS_ONLY))
        return FAIL_USAGE(error, "--d stores single sides and changes no count; give it without "
                                 "--upto and --counts-only");
    struct range sides = {1, build->method == METHOD_PAPER ? MAX_PAPER_D : MAX_SIDE_D};
    const bool ok = arguments_range(options->values[OPTION_D], "--d", sides, &sides, error);
    build->goal = need_sides(sides.first, sides.last);
    return ok;
}

static bool read_counts(const struct options *options, struct build *build, struct error *error)
{
    enum shape shape = SHAPE_OCTAHEDRON;
    int grid = GRID_CUBE;
    if (build->method == METHOD_PAPER)
        return FAIL_USAGE(error, "--method paper makes classes; drop it, or drop --counts-only");
    if (!options_shape(options, &shape, error) ||
        !options_choice(options, OPTION_IN, EVERY_CHOICE, &grid, error))
        return false;
    build->key = key_of((enum grid_kind)grid, shape);
    build->goal = need_counts((enum grid_kind)grid, SHAPE_BIT(shape), 0);
    return options_number(options, OPTION_UPTO, (struct range){0, key_limit(build->key)},
                          &build->goal.last, error);
}

static bool read_classes(const struct options *options, struct build *build, struct error *error)
{
    const bool by_paper = build->method == METHOD_PAPER;
    const struct range allowed = {0, by_paper ? MAX_PAPER_D : MAX_CLASS_D};
    build->goal = need_classes(0);
    const bool ok = options_number(options, OPTION_UPTO, allowed, &build->goal.last, error);
    if (build->goal.last > allowed.last)
        error_append(error, " (%s)",
                     by_paper ? "the default method goes further"
                              : "--counts-only and --d go further");
    return ok;
}

static bool read_options(const struct options *options, struct build *build, struct error *error)
{
    const bool counts_only = options_has(options, OPTION_COUNTS_ONLY);
    int method = METHOD_QUATERNION;
    const int cores = threads_available();
    build->threads = cores;
    build->quiet = options_has(options, OPTION_QUIET);
    if (!options_choice(options, OPTION_METHOD, EVERY_CHOICE, &method, error) ||
        !options_number(options, OPTION_THREADS, (struct range){1, MAX_THREADS}, &build->threads,
                        error))
        return false;
    build->method = (enum method)method;
    /* More would be no quicker, and a stop would wait for each of them to have its turn. */
    if (build->threads > cores && !build->quiet)
        terminal_notice("using --threads %d, since there are no more cores", cores);
    build->threads = integer_min(build->threads, cores);
    if (!counts_only && options_has(options, OPTION_SHAPE))
        return FAIL_USAGE(error,
                          "%s goes with --counts-only; without that, a build covers all three "
                          "solids and no polygon",
                          options->names[OPTION_SHAPE]);
    if (options_has(options, OPTION_D))
        return read_sides(options, build, error);
    if (!options_has(options, OPTION_UPTO))
        return FAIL_USAGE(error, "build needs --upto N or --d D; try: octdb build --upto 500");
    return (counts_only ? read_counts : read_classes)(options, build, error);
}

/* How far the goal is met. */
static int64_t extent(const struct build *build)
{
    const struct store *store = &build->store;
    if (build->goal.kind == NEED_SIDES)
        return store->has_work ? integer_max(build->writer.committed, build->goal.first - 1)
                               : build->goal.last;
    return build->goal.kind == NEED_COUNTS ? store->coverage.counts_upto[build->key]
                                           : store->coverage.classes_upto;
}

static struct text describe_extent(const struct build *build)
{
    const int64_t first = build->goal.first, last = extent(build);
    if (build->goal.kind == NEED_COUNTS)
        return text_format("counts %s up to n = %" PRId64, key_name(build->key).chars, last);
    if (build->goal.kind == NEED_CLASSES)
        return text_format("holds all %" PRId64 " classes up to d = %" PRId64,
                           build->store.coverage.classes, last);
    if (first < last)
        return text_format("holds the sides d = %" PRId64 "..%" PRId64, first, last);
    return first == last ? text_format("holds the side d = %" PRId64, first)
                         : text_format("keeps all that it had");
}

static bool take_side(void *context, const struct class_record *records, size_t count,
                      struct error *error)
{
    struct build *build = context;
    progress_update(&build->progress, records->d);
    return class_writer_add(&build->writer, records, count, error);
}

static int32_t next_side(const void *context, int32_t d)
{
    const struct build *build = context;
    return (int32_t)class_writer_next(&build->writer, d);
}

static bool extend_classes(struct build *build, struct error *error)
{
    const struct class_job job = {.method = build->method,
                                  .first = (int32_t)build->store.coverage.classes_upto + 1,
                                  .last = (int32_t)build->goal.last,
                                  .threads = (int)build->threads,
                                  .sink = take_side,
                                  .context = build,
                                  .next_side = next_side};
    const bool ok = class_writer_init(&build->writer, &build->store, build->goal, error) &&
                    generate_classes(&job, error) && class_writer_commit(&build->writer, error);
    class_writer_clear(&build->writer);
    return ok;
}

static bool take_sums(void *context, int32_t first, int32_t last, const struct box_sum *sums,
                      struct error *error)
{
    struct build *build = context;
    return store_band(&build->store, build->key, first, last, sums, error);
}

static void show_share(void *context, double done)
{
    struct build *build = context;
    progress_update_share(&build->progress, done, extent(build));
}

static bool extend_counts(struct build *build, struct error *error)
{
    const struct sum_job job = {.grid = key_grid(build->key),
                                .shape = key_shape(build->key),
                                .first = (int32_t)extent(build) + 1,
                                .last = (int32_t)build->goal.last,
                                .threads = (int)build->threads,
                                .path = tally_best_path(),
                                .sink = take_sums,
                                .report = build->progress.shown ? show_share : NULL,
                                .context = build};
    return generate_sums(&job, error);
}

/* The end of a build's last message, however the build ends. */
static const char *const upkeep[] = {
    [KEPT_CURRENT] = "",
    [KEPT_OUTDATED] =
        "; it is read-only, so build a copy of it to bring its format and views up to date",
    [RENEWED_VIEWS] = "; reinstalled its views",
    [RENEWED_FORMAT] = "; upgraded its format, so an older octdb no longer reads it",
};

/* Extends an open catalog, puts it to rest, and says how far it reaches. */
static bool extend(struct build *build, const char *path, struct error *error)
{
    open_tell_assumptions(&build->store.file, path);
    const bool needed = build->store.has_work, counts_only = build->goal.kind == NEED_COUNTS;
    const char *variable = counts_only ? "n" : "d";
    const int64_t before = extent(build);
    build->progress = progress_begin(variable, before, build->goal.last, build->quiet);
    bool ok = !needed || (counts_only ? extend_counts : extend_classes)(build, error);
    if (ok && extent(build) < build->goal.last)
        ok = extent(build) > before
                 ? FAIL(error,
                        "interrupted; kept the work for %s = %" PRId64 "..%" PRId64
                        ", so run the same build again to go on",
                        variable, before + 1, extent(build))
                 : FAIL(error, "interrupted before any of this build's work could be kept");

    struct error later; /* the first error is the one to report */
    bool one_file = false;
    ok = store_finish(&build->store, &one_file, ok ? error : &later) && ok;
    const struct text time = progress_end(&build->progress);
    if (!ok) {
        error_append(error, " ('%s' %s%s)", path, describe_extent(build).chars,
                     one_file ? "" : "; keep its -wal file beside it");
        return false;
    }
    if (!one_file)
        terminal_notice("another program has '%s' open, so its -wal and -shm files stay; run this "
                        "build again before you copy it",
                        path);
    if (!build->quiet && needed)
        terminal_notice("'%s' %s (%s)%s", path, describe_extent(build).chars, time.chars,
                        upkeep[build->store.upkeep]);
    else if (!build->quiet)
        terminal_notice("nothing to add: '%s' %s%s", path, describe_extent(build).chars,
                        upkeep[build->store.upkeep]);
    return true;
}

static bool run(const struct request *request, struct error *error)
{
    struct build build = {0};
    if (!read_options(request->options, &build, error) || !signals_defer(error))
        return false;
    const bool ok = store_open(&build.store, request->path, build.goal, error) &&
                    extend(&build, request->path, error);
    if (!ok)
        database_name_indexes(&build.store.database, error);
    if (!ok && error->kind == ERROR_NO_SPACE)
        error_append(error, "; make room, or ask for less%s",
                     build.goal.kind == NEED_CLASSES
                         ? ": --counts-only gives the counts alone, and --d single sides"
                         : "");
    if (!ok)
        error_append(error, "%s", upkeep[build.store.upkeep]);
    store_close(&build.store);
    return ok;
}

const struct command command_build = {
    .name = "build",
    .summary = "create or extend the catalog",
    .help = "Usage: octdb build --upto N [--method M] [--threads T] [--quiet]\n"
            "       octdb build --d D|A..B [--method M] [--threads T] [--quiet]\n"
            "       octdb build --upto N --counts-only [--shape S] [--in GRID] [--threads T]\n"
            "                   [--quiet]\n"
            "\n"
            "The first form stores every class of irreducible octahedra with side d*sqrt(2),\n"
            "d <= N <= 200000. After that, count is exact for all three solids up to N.\n"
            "The second stores just these sides, up to d = 499999, and changes no count.\n"
            "The third stores the counts of one shape in one grid. In the cubic grid, a solid\n"
            "goes up to 10^7 and a polygon to 10^6; in the other two, each goes to 100000.\n"
            "\n"
            "Both methods give the same catalog; the paper's ends at d = 20000. A build adds\n"
            "only what is missing, and one that is stopped keeps what it finished. But with\n"
            "--in tetrahedron or octahedron, it counts from 0 and stores only at its end.\n",
    .example = "  octdb build --upto 500\n"
               "  octdb build --d 150001\n"
               "  octdb build --upto 100000 --counts-only\n"
               "  octdb build --upto 10000 --counts-only --shape square --in octahedron\n",
    .options = OPTION_BIT(OPTION_UPTO) | OPTION_BIT(OPTION_D) | OPTION_BIT(OPTION_METHOD) |
               OPTION_BIT(OPTION_THREADS) | OPTION_BIT(OPTION_QUIET) |
               OPTION_BIT(OPTION_COUNTS_ONLY) | OPTION_BIT(OPTION_SHAPE) | OPTION_BIT(OPTION_IN),
    .run = run,
};
