#include "catalog/file/beside.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/sqlite.h"

bool beside_init(struct beside *beside, const char *path, struct error *error)
{
    *beside = (struct beside){0};
    sqlite3_vfs *system = sqlite3_vfs_find(NULL);
    if (system == NULL)
        return FAIL_MEMORY(error);
    /* Where this fails, opening the catalog will too, and say why. */
    char real[2 * PATH_MAX];
    const int code = system->xFullPathname(system, path, sizeof real, real) & 0xff;
    const char *name = code == SQLITE_OK ? real : path;
    const size_t longest = (size_t)system->mxPathname - strlen("-journal");
    if (code == SQLITE_OK && strlen(real) > longest)
        return FAIL(
            error,
            "the full path of '%.600s' has %zu bytes, and SQLite takes at most %zu; keep the "
            "catalog in a folder with a shorter path",
            path, strlen(real), longest);
    *beside = (struct beside){sqlite3_mprintf("%s", name), sqlite3_mprintf("%s-wal", name),
                              sqlite3_mprintf("%s-shm", name), sqlite3_mprintf("%s-lock", name)};
    return (code != SQLITE_NOMEM && beside->catalog != NULL && beside->log != NULL &&
            beside->index != NULL && beside->lock != NULL) ||
           FAIL_MEMORY(error);
}

void beside_clear(struct beside *beside)
{
    sqlite3_free(beside->catalog);
    sqlite3_free(beside->log);
    sqlite3_free(beside->index);
    sqlite3_free(beside->lock);
    *beside = (struct beside){0};
}

int beside_open(const struct beside *beside, const char *name)
{
    const int flags = O_RDWR | O_NOFOLLOW | O_CLOEXEC;
    const int descriptor = open(name, flags | O_CREAT | O_EXCL, 0666);
    if (descriptor < 0)
        return errno == EEXIST ? open(name, flags) : -1;
    struct stat catalog;
    if (stat(beside->catalog, &catalog) == 0) {
        /* Only root can change the owner. If either call fails, the file still serves us. */
        (void)fchmod(descriptor, (catalog.st_mode & 0666) | 0600);
        const int given =
            fchown(descriptor, geteuid() == 0 ? catalog.st_uid : (uid_t)-1, catalog.st_gid);
        (void)given;
    }
    return descriptor;
}

int64_t beside_bytes(const char *name)
{
    struct stat status;
    return stat(name, &status) == 0 ? status.st_size : -1;
}
