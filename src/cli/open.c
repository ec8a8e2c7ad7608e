#include "cli/open.h"

#include "cli/terminal.h"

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

bool open_catalog(const struct request *request, struct catalog *catalog, struct error *error)
{
    return open_file(request, catalog, error) && catalog_read_sides(catalog, error);
}
