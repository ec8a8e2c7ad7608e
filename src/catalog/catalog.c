#include "catalog/catalog.h"

#include <assert.h>
#include <inttypes.h>
#include <unistd.h>

#include "support/clock.h"

/* How long a build may take to set up or remove its log. */
#define SETTLING_SECONDS 2

#define FAIL_ABSENT(error, path)                                                                   \
    FAIL_AS(error, ERROR_NEEDS_BUILD, "there is no catalog at '%s'", path)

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
           (catalog->coverage.version > 0 || FAIL_ABSENT(error, database->path));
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

bool catalog_refuse(struct catalog *catalog, struct need need, const char *words, int64_t number,
                    struct error *error)
{
    const char *path = catalog->database.path;
    catalog->unmet = need;
    if (catalog->coverage.version == 0)
        return FAIL_ABSENT(error, path);
    return FAIL_AS(error, ERROR_NEEDS_BUILD, "catalog '%s' %s = %" PRId64, path, words, number);
}

static bool require_sides(struct catalog *catalog, struct need need, struct error *error)
{
    if (!catalog_read_sides(catalog, error))
        return false;
    const int64_t upto = catalog->coverage.classes_upto;
    int64_t d = need.first;
    while (d <= need.last && catalog->sides.has[d])
        d++;
    if (d > need.last)
        return true;
    if (catalog->sides.last > upto)
        return catalog_refuse(catalog, need, "lacks the side d", d, error);
    return catalog_refuse(catalog, need, "holds the classes only up to d", upto, error);
}

bool catalog_require(struct catalog *catalog, struct need need, struct error *error)
{
    assert(need.kind != NEED_COUNTS);
    const int64_t upto = catalog->coverage.classes_upto;
    if (catalog->coverage.version == 0 || (need.kind == NEED_CLASSES && upto < need.last))
        return catalog_refuse(catalog, need, "holds all the classes only up to d", upto, error);
    return need.kind != NEED_SIDES || require_sides(catalog, need, error);
}

/* The advice when any catalog would do. */
#define FIRST_BUILD 500

struct text catalog_build_options(const struct catalog *catalog, struct need need)
{
    const struct coverage *coverage = &catalog->coverage;
    if (need.kind == NEED_SIDES && need.first == need.last)
        return text_format("--d %" PRId64, need.last);
    if (need.kind == NEED_SIDES &&
        (need.first > ((coverage->classes_upto + 1) | 1) || need.last > MAX_CLASS_D))
        return text_format("--d %" PRId64 "..%" PRId64, need.first, need.last);
    return text_format("--upto %" PRId64,
                       need.last == 0 && coverage->version == 0 ? FIRST_BUILD : need.last);
}
