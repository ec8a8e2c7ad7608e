/* The entry point of lib/octdb.so, and the one file that the program does not share with it:
 *     sqlite3 octahedra.db '.load lib/octdb.so' 'SELECT grid_count(200)' */
#include <sqlite3ext.h>
SQLITE_EXTENSION_INIT1

#include <dlfcn.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>

#include "functions/functions.h"

/* A process may hold several copies of SQLite, but this library has one sqlite3_api. So it serves
 * the first copy that loads it, and no other. */
static _Atomic(const sqlite3_api_routines *) served;

static bool serve(const sqlite3_api_routines *api)
{
    const sqlite3_api_routines *first = NULL;
    if (!atomic_compare_exchange_strong(&served, &first, api) && first != api)
        return false;
    SQLITE_EXTENSION_INIT2(api)
    return true;
}

/* Asks for what is added last, so a load that stopped half way does not count. */
static bool is_loaded(sqlite3 *handle)
{
    sqlite3_stmt *statement = NULL;
    const int code =
        sqlite3_prepare_v2(handle, "SELECT n FROM grid_counts('cube', 0, 0)", -1, &statement, NULL);
    sqlite3_finalize(statement);
    return code == SQLITE_OK;
}

/* A host that will not list its modules may have one, and so is left alone. */
static bool lacks_module(sqlite3 *handle, const char *name)
{
    sqlite3_stmt *statement = NULL;
    int code = sqlite3_prepare_v2(handle, "PRAGMA module_list", -1, &statement, NULL);
    int others = 0;
    while (statement != NULL && (code = sqlite3_step(statement)) == SQLITE_ROW &&
           sqlite3_stricmp((const char *)sqlite3_column_text(statement, 0), name) != 0)
        others++;
    sqlite3_finalize(statement);
    return code == SQLITE_DONE && others > 0;
}

static int refuse(const sqlite3_api_routines *api, char **message, const char *cause)
{
    *message = api->mprintf("octdb: %s", cause);
    return SQLITE_ERROR;
}

static int load(sqlite3 *handle, char **message, const sqlite3_api_routines *api)
{
    if (api->libversion_number() < LEAST_SQLITE)
        return refuse(api, message, "this extension needs SQLite 3.37 or later");
    if (!serve(api))
        return refuse(api, message,
                      "another copy of SQLite in this process has loaded this file; copy the file, "
                      "and load the copy");

    /* After a failure SQLite unloads this library, but keeps the functions that were added, which
     * would then crash the host. A second hold on the library, kept in that case, prevents it. */
    Dl_info self;
    void *hold =
        dladdr(&sqlite3_api, &self) != 0 ? dlopen(self.dli_fname, RTLD_NOW | RTLD_NOLOAD) : NULL;
    if (hold == NULL)
        return refuse(api, message, "this extension cannot find its own file in memory");

    /* No function can be replaced while a statement runs, as SELECT load_extension(...) does. So a
     * second load by that means is refused at its first function, which does no harm. */
    const bool loaded = is_loaded(handle);
    struct error error;
    if (!functions_register(handle, NULL, &error) &&
        !(loaded && sqlite3_errcode(handle) == SQLITE_BUSY))
        return refuse(api, message, error.message);
    if (lacks_module(handle, series_table.name) &&
        !table_function_register(handle, &series_table, NULL, &error))
        return refuse(api, message, error.message);
    (void)dlclose(hold); /* SQLite has its own */
    return SQLITE_OK;
}

typedef int entry_point(sqlite3 *handle, char **message, const sqlite3_api_routines *api);

/* SQLite tries the first whatever the file is called. The second is for clients that name it. */
__attribute__((visibility("default"))) entry_point sqlite3_extension_init, sqlite3_octdb_init;

int sqlite3_extension_init(sqlite3 *handle, char **message, const sqlite3_api_routines *api)
{
    return load(handle, message, api);
}

int sqlite3_octdb_init(sqlite3 *handle, char **message, const sqlite3_api_routines *api)
{
    return load(handle, message, api);
}
