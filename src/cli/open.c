#include "cli/open.h"

#include "cli/advice.h"
#include "cli/terminal.h"

void open_tell_assumptions(const struct file_state *file, const char *path)
{
    if (file->log_may_be_elsewhere)
        terminal_notice(
            "'%s' is in write-ahead mode and has hard links; assuming that no -wal file "
            "lies beside another of its names",
            path);
}

static bool open_file(const struct request *request, struct catalog *catalog, struct error *error)
{
    if (!catalog_open(catalog, request->path, error))
        return false;
    open_tell_assumptions(&catalog->file, request->path);
    return true;
}

bool open_catalog(const struct request *request, struct need need, struct catalog *catalog,
                  struct error *error)
{
    return open_file(request, catalog, error) &&
           (catalog_require(catalog, need, error) || advice_fail(catalog, error));
}

bool open_for_walk(const struct request *request, const struct selection *selection,
                   struct catalog *catalog, struct error *error)
{
    return open_file(request, catalog, error) &&
           (walk_require(catalog, selection, error) || advice_fail(catalog, error));
}

bool open_for_count(const struct request *request, const struct counting *counting,
                    struct catalog *catalog, struct error *error)
{
    return open_file(request, catalog, error) &&
           (count_require(catalog, counting, error) || advice_fail(catalog, error));
}

bool open_for_terms(const struct request *request, const struct sequence *sequence, int64_t last,
                    struct catalog *catalog, struct error *error)
{
    return open_file(request, catalog, error) && catalog_read_sides(catalog, error) &&
           (sequence_require(sequence, catalog, last, error) || advice_fail(catalog, error));
}
