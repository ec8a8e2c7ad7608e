/* Changing the mode rewrites only the first hundred bytes of the file, which cannot be torn. It is
 * done with the journal in memory: a journal file, left by a crash at that moment, would have to be
 * rolled back before a read-only program could read. */
#include "catalog/file/journal.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "catalog/file/file.h"
#include "support/bounds.h"
#include "support/clock.h"
#include "support/stop.h"
#include "support/text.h"

/* Large pages make fewer, larger writes. */
#define PAGE_BYTES 65536

/* The least size of the log's index. From "WAL-mode File Format", section 2, at sqlite.org. */
#define INDEX_BYTES 32768

/* Ending the log is optional, so a build waits less for it. */
#define END_WAIT_SECONDS 2

static bool has_log(const struct database *database, bool *answer, struct error *error)
{
    struct text mode = {""};
    const bool ok = database_text(database, "PRAGMA main.journal_mode", &mode, error);
    *answer = strcmp(mode.chars, "wal") == 0;
    return ok;
}

/* Runs a script that needs the file to itself. SQLite's own way of waiting would lock new readers
 * out meanwhile, so this lets go and tries again. */
static bool run_alone(const struct database *database, const char *sql, int seconds, bool *busy,
                      struct error *error)
{
    if (!database_set_waiting(database, false, error))
        return false;
    bool ok;
    const double deadline = clock_now() + seconds;
    do {
        ok = database_script(database, sql, error);
        *busy = !ok && sqlite3_errcode(database->handle) == SQLITE_BUSY;
    } while (*busy && clock_pause(deadline));
    if (*busy && stop_requested())
        error_set(error, ERROR_FAILURE, "interrupted while waiting for a program that reads '%s'",
                  database->path);
    return database_set_waiting(database, true, error) && ok;
}

/* Changes the mode. Readers are shut out meanwhile, so when the log holds nothing that could be
 * lost, the wait for the disk is put off until they are let in again. */
static bool change_mode(const struct database *database, const char *sql, bool log_is_empty,
                        int seconds, bool *busy, struct error *error)
{
    *busy = false;
    if (log_is_empty && !database_script(database, "PRAGMA synchronous = OFF", error))
        return false;
    const bool changed = run_alone(database, sql, seconds, busy, error);
    if (!database_script(database, "PRAGMA synchronous = FULL", error) || !changed)
        return false;
    sqlite3_file *file = NULL;
    return (sqlite3_file_control(database->handle, "main", SQLITE_FCNTL_FILE_POINTER, &file) ==
                SQLITE_OK &&
            file->pMethods->xSync(file, SQLITE_SYNC_FULL) == SQLITE_OK) ||
           FAIL(error,
                "catalog '%s': cannot sync it; check the disk and its free space, and try again",
                database->path);
}

bool journal_create(const struct database *database, struct error *error)
{
    const struct text script = text_format(
        "PRAGMA page_size = %d; PRAGMA journal_mode = MEMORY; PRAGMA application_id = %d",
        PAGE_BYTES, APPLICATION_ID);
    return database_script(database, script.chars, error);
}

/* The log and its index must exist before the header says so. Otherwise the first reader would
 * create them, and if that is another user, either fail or own them. SQLite ignores them while the
 * log is empty. */
static bool create_file(const struct beside *beside, const char *name)
{
    (void)unlink(name); /* a leftover; if it stays, it must be writable */
    const int descriptor = beside_open(beside, name);
    return descriptor >= 0 && close(descriptor) == 0;
}

/* Creates the log and its index, or, if SQLite has them open already, checks that they can be
 * written. They are not opened for that, since closing a file drops SQLite's locks on it. */
static bool prepare_log(const struct beside *beside, bool started, struct error *error)
{
    const char *const names[] = {beside->log, beside->index};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (started ? access(names[i], W_OK) != 0 : !create_file(beside, names[i]))
            return FAIL(error,
                        "cannot write '%s': %s; check the folder, or ask that file's owner to run "
                        "a build or, if the -wal is empty, to move it and the -shm aside",
                        names[i], strerror(errno));
    return true;
}

/* Once the header names a log, nobody can read the catalog unless its index has room. So the room
 * is taken first. SQLite starts the index afresh, whatever it holds. */
static bool reserve_index(const struct beside *beside, struct error *error)
{
    static const char zeros[INDEX_BYTES];
    FILE *index = fdopen(beside_open(beside, beside->index), "w");
    const bool written = index != NULL && fwrite(zeros, sizeof zeros, 1, index) == 1;
    if (index != NULL && fclose(index) == 0 && written)
        return true;
    return FAIL(error, "cannot write '%s': %s; check the disk and its free space, and try again",
                beside->index, strerror(errno));
}

bool journal_configure(const struct database *database, struct error *error)
{
    /* - No checkpoint on closing, which would change a file that is refused. journal_end() does it.
     * - No persistent log, and a sync past the drive's cache: Apple's SQLite differs in both.
     * - No automatic checkpoints, since SQLite hides their errors. */
    int persist = 0;
    if (sqlite3_db_config(database->handle, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, NULL) !=
            SQLITE_OK ||
        sqlite3_file_control(database->handle, "main", SQLITE_FCNTL_PERSIST_WAL, &persist) !=
            SQLITE_OK)
        return FAIL(error, "this SQLite library lacks the settings for a log; install a newer one");
    return database_script(
        database, "PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA wal_autocheckpoint = 0",
        error);
}

bool journal_start(const struct database *database, const struct beside *beside,
                   struct error *error)
{
    bool logged, busy;
    if (!has_log(database, &logged, error) || !prepare_log(beside, logged, error))
        return false;
    if (logged)
        return true;
    if (!reserve_index(beside, error) ||
        !change_mode(database, "PRAGMA journal_mode = MEMORY; PRAGMA journal_mode = WAL", true,
                     WAIT_SECONDS, &busy, error) ||
        !has_log(database, &logged, error))
        return false;
    return logged || FAIL(error, "cannot keep a write-ahead log for '%s'; build it on a local disk",
                          database->path);
}

/* `frames`, unless it is NULL, is set to the pages in the log. */
static bool checkpoint(const struct database *database, int mode, bool *done, int *frames,
                       struct error *error)
{
    if (!database_set_waiting(database, false, error))
        return false;
    const int code = sqlite3_wal_checkpoint_v2(database->handle, "main", mode, frames, NULL);
    *done = code == SQLITE_OK;
    const bool ok = *done || code == SQLITE_BUSY || FAIL_DATABASE(database, error);
    return database_set_waiting(database, true, error) && ok;
}

bool journal_checkpoint(const struct database *database, struct error *error)
{
    bool done;
    return checkpoint(database, SQLITE_CHECKPOINT_PASSIVE, &done, NULL, error);
}

bool journal_make_room(const struct database *database, struct error *error)
{
    int64_t page_bytes; /* a restored dump has another size than PAGE_BYTES */
    if (!database_integer(database, "PRAGMA page_size", &page_bytes, error))
        return false;
    const double deadline = clock_now() + WAIT_SECONDS;
    do {
        bool done;
        int frames = -1;
        if (!checkpoint(database, SQLITE_CHECKPOINT_RESTART, &done, &frames, error))
            return false;
        if (done || (frames >= 0 && frames * page_bytes <= MAX_HELD_LOG_BYTES))
            return true;
    } while (clock_pause(deadline));
    return FAIL(error,
                "%s a program that reads '%s', whose log would grow without bound; close that "
                "reader, and run the same build again to go on",
                stop_requested() ? "interrupted while waiting for" : "the build is held up by",
                database->path);
}

bool journal_end(const struct database *database, const struct beside *beside, bool *ended,
                 struct error *error)
{
    /* SQLite removes the log before it rewrites the header. Only in exclusive mode does it keep
     * readers out in between, who would create another log. The lock is dropped at the next read,
     * hence the last PRAGMA. */
    static const char script[] = "PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = MEMORY;"
                                 "PRAGMA locking_mode = NORMAL; PRAGMA user_version";
    bool logged, emptied = false, busy = false;
    *ended = false;
    if (!has_log(database, &logged, error))
        return false;
    *ended = !logged || (checkpoint(database, SQLITE_CHECKPOINT_TRUNCATE, &emptied, NULL, error) &&
                         change_mode(database, script, emptied, END_WAIT_SECONDS, &busy, error));
    if (!logged) { /* what create_file() left, if the log never started */
        (void)unlink(beside->log);
        (void)unlink(beside->index);
    }
    return *ended || busy;
}
