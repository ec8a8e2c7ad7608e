/* octdb shell: hands the catalog to the stock sqlite3. */
#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

#include "catalog/file/migrate.h"
#include "cli/advice.h"
#include "cli/open.h"
#include "cli/signals.h"
#include "cli/terminal.h"
#include "query/count.h"
#include "query/views.h"

/* Sets `folder` to the one that the program's own file is in. */
static bool find_program(char folder[PATH_MAX], struct error *error)
{
    char name[PATH_MAX] = "/proc/self/exe";
#ifdef __APPLE__
    (void)_NSGetExecutablePath(name, &(uint32_t){sizeof name}); /* or else realpath() fails */
#endif
    if (realpath(name, folder) == NULL)
        return FAIL(error,
                    "cannot find octdb's own folder, and so its extension: %s; use octdb sql",
                    strerror(errno));
    *strrchr(folder, '/') = '\0';
    return true;
}

/* Sets *command, for sqlite3_free(), to the shell's command that loads the extension. It is in
 * lib/, beside the program in a checkout, and beside bin/ when installed. */
static bool load_command(char **command, struct error *error)
{
    static const char *const places[] = {"/lib/octdb.so", "/../lib/octdb.so"};
    char path[PATH_MAX + sizeof "/../lib/octdb.so"];
    if (!find_program(path, error))
        return false;
    char *end = path + strlen(path);
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        memcpy(end, places[i], strlen(places[i]) + 1);
        if (access(path, R_OK) != 0)
            continue;
        sqlite3_str *text = sqlite3_str_new(NULL);
        sqlite3_str_appendall(text, ".load \"");
        for (const char *next = path; *next != '\0'; next++) {
            if (*next == '"' || *next == '\\')
                sqlite3_str_appendchar(text, 1, '\\');
            sqlite3_str_appendchar(text, 1, *next);
        }
        sqlite3_str_appendall(text, "\"");
        *command = sqlite3_str_finish(text);
        return *command != NULL || FAIL_MEMORY(error);
    }
    return FAIL(error, "the extension '%s' is missing; run make install, or use octdb sql", path);
}

/* No setting of sqlite3 keeps a virtual table from files. */
static bool name_virtual_tables(const struct database *database, struct error *error)
{
    enum { NAME = 1, TYPE };
    struct cursor cursor;
    cursor_open(&cursor, database, "PRAGMA main.table_list", NULL, error);
    cursor.columns = 0; /* none is read as an integer */
    while (cursor_next(&cursor)) {
        const char *name = (const char *)sqlite3_column_text(cursor.statement, NAME);
        const char *type = (const char *)sqlite3_column_text(cursor.statement, TYPE);
        if (name == NULL || type == NULL)
            cursor.ok = FAIL_MEMORY(error);
        else if (strcmp(type, "virtual") == 0)
            terminal_notice(
                "'%.200s' is a virtual table, which sqlite3 runs with its own access to "
                "your files; for a stranger's catalog, use octdb sql",
                name);
    }
    return cursor_close(&cursor);
}

static bool introduce(const struct catalog *catalog, struct error *error)
{
    terminal_notice("'%s', read-only, covers %s", catalog->database.path,
                    advice_describe_sides(catalog).chars);
    const int64_t version = catalog->coverage.version;
    if (version < FORMAT_WITH_AFFINITY)
        terminal_notice("in this older format, %sm <= '20' and the like give wrong rows%s",
                        version < FORMAT_WITH_SIDES ? "all_octahedra is missing, and " : "",
                        advice_for(catalog, need_catalog()).chars);
    struct text reach = text_format("it counts");
    for (enum shape shape = 0; shape < SHAPE_COUNT; shape++)
        text_append(&reach, "%s %s to %" PRId64, shape == 0 ? "" : ",", shapes[shape].plural,
                    count_reach(catalog, key_of(GRID_CUBE, shape)));
    terminal_notice("%s", reach.chars);
    terminal_notice("views: %s", views_names(catalog).chars);
    terminal_notice(".schema VIEW explains a view's columns, and octdb sql --help the functions");
    return name_virtual_tables(&catalog->database, error);
}

/* Returns only if it fails. With .bail on, sqlite3 ends unless it can load the extension.
 *
 * The shell has functions that touch files, so the schema is not trusted. But it is read first,
 * which runs nothing, since SQLite 3.38 to 3.41 would otherwise refuse a user's own JSON column.
 *
 * From 3.52 on, a shell that starts as an interactive one cuts long values. So it starts in batch
 * mode, by options that older shells know too. */
static bool start_shell(char *load, const char *path, struct error *error)
{
    char *file =
        sqlite3_mprintf("%s%s", *path == '/' ? "" : "./", path); /* no option, and no URI */
    if (file == NULL)
        return FAIL_MEMORY(error);
    const char *mode = isatty(STDIN_FILENO) != 0 ? "-interactive" : "-batch";
    execlp("sqlite3", "sqlite3", "-batch", mode, "-readonly", "-header", "-box", "-cmd",
           text_format(".timeout %d", WAIT_SECONDS * 1000).chars, "-cmd",
           "SELECT 1 FROM sqlite_schema WHERE 0", "-cmd", "PRAGMA trusted_schema = OFF", "-cmd",
           ".bail on", "-cmd", load, "-cmd", ".bail off", file, (char *)NULL);
    error_set(error, ERROR_FAILURE,
              "cannot start sqlite3: %s; install the package sqlite3 (on Fedora and Homebrew, "
              "sqlite), or use octdb sql",
              strerror(errno));
    sqlite3_free(file);
    return false;
}

static bool run(const struct request *request, struct error *error)
{
    struct catalog catalog;
    char *load = NULL;
    bool ok =
        open_catalog(request, &catalog, error) && advice_require(&catalog, need_catalog(), error);
    if (ok && catalog.lock.has_file)
        ok = FAIL(error,
                  "'%s' was left in write-ahead mode, so sqlite3 would make files that lock its "
                  "owner out; use octdb sql, or have the owner run any build",
                  request->path);
    ok = ok && load_command(&load, error) && introduce(&catalog, error);
    catalog_close(&catalog);
    ok = ok && signals_restore(error) && start_shell(load, request->path, error);
    sqlite3_free(load);
    return ok;
}

const struct command command_shell = {
    .name = "shell",
    .summary = "explore the catalog at the prompt of SQLite's own shell",
    .help = "Usage: octdb shell\n"
            "\n"
            "Starts sqlite3 on the catalog, read-only, with the functions of octdb sql.\n"
            "There a virtual table can read other files, so use octdb sql for a catalog\n"
            "from a stranger.\n",
    .example = "  echo 'SELECT grid_count(200);' | octdb shell\n",
    .run = run,
};
