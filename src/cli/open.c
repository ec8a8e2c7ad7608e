#include "cli/open.h"

#include "cli/advice.h"
#include "cli/terminal.h"
#include "functions/functions.h"
#include "query/walk.h"

void open_tell_assumptions(const struct file_state *file, const char *path)
{
    if (file->log_may_be_elsewhere)
        terminal_notice(
            "'%s' is in write-ahead mode and has hard links; assuming that no -wal file "
            "lies beside another of its names",
            path);
}

static bool require(const struct request *request, bool opened, struct need need,
                    struct catalog *catalog, struct error *error)
{
    if (opened)
        open_tell_assumptions(&catalog->file, request->path);
    if (opened && catalog_require(catalog, need, error))
        return functions_register(catalog->database.handle, error);
    if (error->kind == ERROR_NEEDS_BUILD)
        advice_append_build(catalog, request->path, need, error);
    return false;
}

bool open_catalog(const struct request *request, struct need need, struct catalog *catalog,
                  struct error *error)
{
    return require(request, catalog_open(catalog, request->path, error), need, catalog, error);
}

bool open_for_walk(const struct request *request, const struct selection *selection,
                   struct catalog *catalog, struct error *error)
{
    const bool opened =
        catalog_open(catalog, request->path, error) && catalog_read_sides(catalog, error);
    return require(request, opened, walk_need(&catalog->sides, selection), catalog, error);
}
