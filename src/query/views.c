#include "query/views.h"

#include "catalog/file/migrate.h"
#include "support/bounds.h"

const struct view views[] = {
    {"all_octahedra", FORMAT_WITH_SIDES, LIMIT_SIDES, true},
    {"octahedra", 1, LIMIT_SIDES, false},
    {"faces", 1, LIMIT_SIDES, false},
    {"vertices", 1, LIMIT_SIDES, false},
    {"sides", 1, LIMIT_SIDES, false},
    {"dilations", 1, LIMIT_GRID, true},
    {"a178797", 1, LIMIT_TERMS, false},
    {"coverage", 1, LIMIT_NONE, false},
    {"covered_sides", FORMAT_WITH_SIDES, LIMIT_SIDES, false},
    {"covered_counts", FORMAT_WITH_SIDES, LIMIT_NONE, false},
};

_Static_assert(COUNT_OF(views) == VIEW_COUNT, "each view has a row");

struct text views_names(const struct catalog *catalog)
{
    struct text names = {""};
    for (size_t i = 0; i < VIEW_COUNT; i++)
        if (views[i].format <= catalog->coverage.version)
            text_append(&names, "%s%s", *names.chars == '\0' ? "" : ", ", views[i].name);
    return names;
}

void views_append_columns(const struct catalog *catalog, const struct view *view,
                          struct error *error)
{
    sqlite3_stmt *statement = NULL;
    struct error unreadable;
    if (database_prepare(&catalog->database, text_format("SELECT * FROM %s", view->name).chars,
                         NULL, &statement, &unreadable)) {
        error_append(error, "; %s has ", view->name);
        for (int i = 0; i < sqlite3_column_count(statement); i++) {
            const char *name = sqlite3_column_name(statement, i);
            error_append(error, "%s%s", i == 0 ? "" : ", ", name != NULL ? name : "?");
        }
    }
    sqlite3_finalize(statement);
}
