#include "cli/open.h"

#include "cli/advice.h"
#include "cli/terminal.h"
#include "query/walk.h"

void open_tell_assumptions(const struct file_state *file, const char *path)
{
    if (file->log_may_be_elsewhere)
        terminal_notice(
            "'%s' is in write-ahead mode and has hard links; assuming that no -wal file "
            "lies beside another of its names",
            path);
}

bool open_file(const struct request *request, struct catalog *catalog, struct error *error)
{
    if (!catalog_open(catalog, request->path, error))
        return false;
    open_tell_assumptions(&catalog->file, request->path);
    return true;
}

bool open_require(const struct request *request, bool opened, struct need need,
                  struct catalog *catalog, struct error *error)
{
    if (opened && catalog_require(catalog, need, error))
        return true;
    if (error->kind == ERROR_NEEDS_BUILD)
        advice_append_build(catalog, request->path, need, error);
    return false;
}

bool open_catalog(const struct request *request, struct need need, struct catalog *catalog,
                  struct error *error)
{
    return open_require(request, open_file(request, catalog, error), need, catalog, error);
}

bool open_for_walk(const struct request *request, const struct selection *selection,
                   struct catalog *catalog, struct error *error)
{
    const bool opened = open_file(request, catalog, error) && catalog_read_sides(catalog, error);
    return open_require(request, opened, walk_need(&catalog->sides, selection), catalog, error);
}
