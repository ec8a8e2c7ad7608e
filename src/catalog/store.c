#include "catalog/store.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "catalog/file/journal.h"
#include "catalog/file/migrate.h"
#include "catalog/rows/checksums.h"
#include "catalog/space.h"
#include "sql.h"

/* Locks and opens the file, and reads its coverage. Only a new file is written to. */
static bool connect(struct store *store, const char *path, struct error *error)
{
    /* The first look refuses a foreign file before anything is made beside it. Only the second,
     * under the lock, is sure that no other build has just created or changed the catalog. */
    if (!file_inspect(path, &store->file, error) || !lock_file(&store->lock, path, error) ||
        !file_inspect(path, &store->file, error) || !lock_name(&store->lock, path, error) ||
        !database_open(&store->database, path, SQLITE_OPEN_READWRITE, error))
        return false;
    return store->file.absent || (journal_configure(&store->database, error) &&
                                  coverage_read(&store->database, &store->coverage, error));
}

/* Finds what the goal adds, and checks that it has room. */
static bool plan(struct store *store, struct need goal, struct error *error)
{
    const struct coverage *coverage = &store->coverage;
    if (!sides_missing(&store->missing, &store->database, coverage, goal, error))
        return false;
    store->has_work = store->missing.last > 0 || coverage_lacks(coverage, goal) != 0 ||
                      (goal.kind == NEED_CLASSES && coverage->classes_upto < goal.last);
    return space_check(store->database.path, space_needed(coverage, &store->missing, goal), error);
}

/* Gives an empty file its header. */
static bool create(struct store *store, struct error *error)
{
    if (journal_create(&store->database, error))
        return journal_configure(&store->database, error);
    (void)unlink(store->lock.beside.catalog); /* it holds part of a header at most */
    return false;
}

/* Brings the format and the views up to date. */
static bool renew(struct store *store, struct error *error)
{
    const int version = (int)store->coverage.version;
    if (!migrate(&store->database, version, error))
        return false;
    if (version > 0)
        store->upkeep = version < migrate_latest_version ? RENEWED_FORMAT : RENEWED_VIEWS;
    return coverage_read(&store->database, &store->coverage, error);
}

static bool prepare(struct store *store, bool outdated, struct error *error)
{
    const struct database *database = &store->database;
    if (!journal_start(database, &store->lock.beside, error))
        return false;
    if (outdated && !renew(store, error))
        return false;
    /* SQLite keeps a few pages aside for each batch of sums, which need not go to a disk. */
    return database_script(database, "PRAGMA temp_store = MEMORY", error) &&
           batch_init(&store->sums, database, sql_add_sums, SUM_ROW_VALUES, error);
}

bool store_open(struct store *store, const char *path, struct need goal, struct error *error)
{
    *store = (struct store){0};
    const struct database *database = &store->database;
    struct view_difference views = {0};
    if (!connect(store, path, error) ||
        (store->coverage.version > 0 &&
         !migrate_compare(database, (int)store->coverage.version, &views, error)) ||
        !plan(store, goal, error) || (beside_bytes(path) == 0 && !create(store, error)))
        return false;

    const bool outdated =
        store->coverage.version < migrate_latest_version || views.degree != VIEWS_SAME;
    const bool read_only = sqlite3_db_readonly(database->handle, "main") != 0;
    if (read_only && store->has_work)
        return FAIL(error, "cannot write '%s': %s; check the file's permissions, or build a copy",
                    path, strerror(access(path, W_OK) != 0 ? errno : EACCES));
    if (read_only) {
        store->upkeep = outdated && store->coverage.version > 0 ? KEPT_OUTDATED : KEPT_CURRENT;
        return true;
    }
    if (views.degree == VIEWS_DISPLACED)
        return FAIL(error, "%s", views.flaw.message);
    if ((!store->has_work && !outdated) || prepare(store, outdated, error))
        return true;
    struct error later; /* the first error is the one to report */
    bool one_file;
    (void)store_finish(store, &one_file, &later);
    return false;
}

bool store_finish(struct store *store, bool *one_file, struct error *error)
{
    database_roll_back(&store->database);
    return journal_end(&store->database, &store->lock.beside, one_file, error);
}

void store_close(struct store *store)
{
    batch_clear(&store->sums);
    sides_clear(&store->missing);
    database_close(&store->database);
    lock_release(&store->lock);
}

bool store_begin(struct store *store, struct error *error)
{
    struct coverage now;
    if (!journal_make_room(&store->database, error) ||
        !database_script(&store->database, "BEGIN IMMEDIATE", error) ||
        !coverage_read(&store->database, &now, error))
        return false;
    /* Our locks keep out other builds, but another SQLite program may have written meanwhile. */
    return memcmp(&now, &store->coverage, sizeof now) == 0 ||
           FAIL(error, "another program has changed '%s' during this build; run the build again",
                store->database.path);
}

static bool add_row(struct batch *batch, enum key key, int64_t m, const struct box_sum *sum,
                    struct error *error)
{
    int64_t row[SUM_ROW_VALUES];
    sum_row_encode(key, m, sum, row);
    return batch_add(batch, row, error);
}

bool store_add_sum(struct store *store, enum key key, int64_t m, const struct box_sum *sum,
                   struct error *error)
{
    return box_sum_is_empty(sum) || add_row(&store->sums, key, m, sum, error);
}

bool store_commit(struct store *store, const struct coverage *coverage, struct error *error)
{
    const struct database *database = &store->database;
    bool ok =
        batch_flush(&store->sums, error) &&
        database_run(database, sql_update_class_extent,
                     PARAMETERS({":upto", coverage->classes_upto}, {":classes", coverage->classes}),
                     error);
    for (enum key key = 0; ok && key < KEY_COUNT; key++)
        ok = database_run(database, sql_update_key_extent,
                          PARAMETERS({":key", key}, {":upto", coverage->counts_upto[key]}), error);
    if (!ok || !database_script(database, "COMMIT", error))
        return false;
    store->coverage = *coverage;
    return journal_checkpoint(database, error);
}

bool store_band(struct store *store, enum key key, int64_t first, int64_t last,
                const struct box_sum *sums, struct error *error)
{
    const struct database *database = &store->database;
    struct coverage next = store->coverage;
    if (first != next.counts_upto[key] + 1)
        return FAIL(error, "a band of sums is out of order, which is a fault in octdb");
    next.counts_upto[key] = last;

    struct checksums checksums;
    struct batch batch = {0};
    bool ok = checksums_init(&checksums, first, last, error) && store_begin(store, error) &&
              database_run(database, sql_delete_sums,
                           PARAMETERS({":key", key}, {":first", first}, {":last", last}), error) &&
              batch_init(&batch, database, sql_insert_sums, SUM_ROW_VALUES, error);
    for (int64_t m = first; ok && m <= last; m++, sums++)
        if (!box_sum_is_empty(sums)) {
            checksums_add(&checksums, m, sums);
            ok = add_row(&batch, key, m, sums, error);
        }
    ok = ok && batch_flush(&batch, error) && checksums_store(&checksums, database, key, error);
    batch_clear(&batch);
    checksums_clear(&checksums);
    return ok && store_commit(store, &next, error);
}

bool store_complete_sums(struct store *store, enum key key, int64_t last, struct coverage *next,
                         struct error *error)
{
    const struct database *database = &store->database;
    const int64_t first = next->counts_upto[key] + 1;
    if (last < first)
        return true;
    next->counts_upto[key] = last;
    if (!batch_flush(&store->sums, error))
        return false;
    struct checksums checksums;
    struct sum_rows rows;
    sum_rows_open(&rows, database, key, first, last, error);
    rows.cursor.ok &= checksums_init(&checksums, first, last, error);
    while (sum_rows_next(&rows))
        checksums_add(&checksums, rows.m, &rows.sum);
    const bool ok = cursor_close(&rows.cursor) && checksums_store(&checksums, database, key, error);
    checksums_clear(&checksums);
    return ok;
}
