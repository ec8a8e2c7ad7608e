#include "catalog/catalog.h"

#include <assert.h>
#include <unistd.h>

#include "support/clock.h"

/* How long a build may take to set up or remove its log. */
#define SETTLING_SECONDS 2

bool catalog_connect(const struct catalog *catalog, const char *path, struct database *database,
                     struct error *error)
{
    return catalog->lock.has_file ? database_open_still(database, path, error)
                                  : database_open(database, path, SQLITE_OPEN_READONLY, error);
}

/* Two cases need the system's word that no build is running. A build under another name has its log
 * there, unseen. And someone who cannot write the catalog must create no log, which would lock its
 * owner out, and so reads the bare file while keeping builds off it. */
static bool connect(struct catalog *catalog, const char *path, struct error *error)
{
    struct file_state *file = &catalog->file;
    const bool writable = access(path, W_OK) == 0;
    if (file->log_may_be_elsewhere || (file->logless && !writable)) {
        if (!lock_out_builds(&catalog->lock, path, error) || !file_inspect(path, file, error))
            return false;
        if (!file->logless || writable)
            lock_release(&catalog->lock);
    }
    return catalog_connect(catalog, path, &catalog->database, error);
}

static bool open_once(struct catalog *catalog, const char *path, struct error *error)
{
    if (!file_inspect(path, &catalog->file, error))
        return false;
    return catalog->file.absent ||
           (connect(catalog, path, error) && database_script(&catalog->database, "BEGIN", error) &&
            coverage_read(&catalog->database, &catalog->coverage, error));
}

bool catalog_open(struct catalog *catalog, const char *path, struct error *error)
{
    const double deadline = clock_now() + SETTLING_SECONDS;
    *catalog = (struct catalog){.database.path = path};
    while (!open_once(catalog, path, error)) {
        if (error->kind != ERROR_UNSETTLED || !clock_pause(deadline))
            return false;
        catalog_close(catalog);
    }
    return true;
}

/* Takes one database of the connection for the catalog. Fails as ERROR_WRONG_FILE if it is none. */
static bool borrow(struct catalog *catalog, sqlite3 *handle, const unsigned char *schema,
                   struct error *error)
{
    *catalog = (struct catalog){.borrowed = true};
    if (schema == NULL || (catalog->schema = sqlite3_mprintf("%s", schema)) == NULL)
        return FAIL_MEMORY(error);
    const char *name = sqlite3_db_filename(handle, catalog->schema);
    struct database *database = &catalog->database;
    *database = (struct database){
        handle, name != NULL && *name != '\0' ? name : ":memory:", catalog->schema};
    return database_prepare(database, "SELECT count(*) FROM main.sqlite_schema", NULL,
                            &catalog->holder, error) &&
           (sqlite3_step(catalog->holder) == SQLITE_ROW || FAIL_DATABASE(database, error)) &&
           coverage_read(database, &catalog->coverage, error) &&
           (catalog->coverage.version > 0 || FAIL_ABSENT(database, error));
}

bool catalog_find(struct catalog *catalog, sqlite3 *handle, struct error *error)
{
    enum { SCHEMA_COLUMN = 1 };
    const struct database connection = {handle, "main", "main"};
    sqlite3_stmt *list = NULL;
    *catalog = (struct catalog){0};
    bool found = false,
         searching = database_prepare(&connection, "PRAGMA database_list", NULL, &list, error);
    while (searching) {
        const int code = sqlite3_step(list);
        if (code == SQLITE_ROW) {
            catalog_close(catalog);
            found = borrow(catalog, handle, sqlite3_column_text(list, SCHEMA_COLUMN), error);
        } else if (code == SQLITE_DONE) {
            error_set(error, ERROR_WRONG_FILE,
                      "the main database is not an octdb catalog, nor is any attached one; open a "
                      "catalog, or ATTACH it");
        } else {
            database_explain(&connection, error);
        }
        searching = code == SQLITE_ROW && !found && error->kind == ERROR_WRONG_FILE;
    }
    sqlite3_finalize(list);
    return found;
}

void catalog_close(struct catalog *catalog)
{
    sides_clear(&catalog->sides);
    sqlite3_finalize(catalog->holder);
    sqlite3_free(catalog->schema);
    catalog->holder = NULL;
    catalog->schema = NULL;
    if (!catalog->borrowed)
        database_close(&catalog->database);
    lock_release(&catalog->lock);
}

bool catalog_read_sides(struct catalog *catalog, struct error *error)
{
    return catalog->sides.has != NULL ||
           sides_read(&catalog->sides, &catalog->database, &catalog->coverage, error);
}

int64_t catalog_missing_side(const struct catalog *catalog, struct need need)
{
    assert(catalog->sides.has != NULL);
    for (int64_t d = need.first; d <= need.last; d++)
        if (!catalog->sides.has[d])
            return d;
    return 0;
}

bool catalog_meets(const struct catalog *catalog, struct need need)
{
    if (catalog->coverage.version == 0)
        return false;
    switch (need.kind) {
    case NEED_CLASSES:
        return catalog->coverage.classes_upto >= need.last;
    case NEED_SIDES:
        return catalog_missing_side(catalog, need) == 0;
    case NEED_COUNTS:
        return coverage_lacks(&catalog->coverage, need) == 0;
    default:
        return true;
    }
}
