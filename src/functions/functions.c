#include "functions/functions.h"

#include <stdlib.h>

#define ANY_NUMBER (-1)
#define FLAGS (SQLITE_UTF8 | SQLITE_INNOCUOUS)

static const struct function {
    const char *name;
    int arguments;
    bool reads_catalog; /* and so may give another result after a build */
    sql_call *call;
} functions[] = {
    {"exact_add", ANY_NUMBER, false, exact_add},
    {"exact_cmp", 2, false, exact_cmp},
    {"exact_div", 2, false, exact_div},
    {"exact_mod", 2, false, exact_mod},
    {"exact_mul", ANY_NUMBER, false, exact_mul},
    {"exact_sub", 2, false, exact_sub},
    {"gcd", ANY_NUMBER, false, exact_gcd},
    {"grid_count", 1, true, counts_one},
    {"grid_count", 2, true, counts_one},
    {"grid_count", 3, true, counts_one},
    {"is_prime", 1, false, exact_is_prime},
    {"copies", 2, false, figures_copies},
    {"copies", 3, false, figures_copies},
    {"copies", 4, false, figures_copies},
    {"dual_cube", 1, false, figures_dual_cube},
    {"ehrhart", 1, false, figures_ehrhart},
    {"ehrhart", 2, false, figures_ehrhart_coefficient},
    {"lattice_points", 1, false, figures_lattice_points},
    {"lattice_points", 2, false, figures_lattice_points},
    {"least_size", 1, false, figures_least_size},
    {"least_size", 2, false, figures_least_size},
    {"rotation_angle", 1, false, figures_rotation_angle},
    {"rotation_axis", 1, false, figures_rotation_axis},
};

static bool added(const char *name, int code, struct error *error)
{
    if (code == SQLITE_NOMEM)
        return FAIL_MEMORY(error);
    if (code == SQLITE_BUSY)
        return FAIL(error,
                    "this connection has its own %s, which cannot be replaced while a statement "
                    "runs; give yours another name, or load the extension first",
                    name);
    return code == SQLITE_OK || FAIL(error, "cannot add %s: %s", name, sqlite3_errstr(code));
}

static void free_data(void *data)
{
    side_classes_clear(&((struct identify_data *)data)->side);
    free(data);
}

/* SQLite calls free_data() even if this fails. */
static int add_identify(sqlite3 *handle, struct host *host)
{
    struct identify_data *data = malloc(sizeof *data);
    if (data == NULL)
        return SQLITE_NOMEM;
    *data = (struct identify_data){.host = host};
    return sqlite3_create_function_v2(handle, "identify", 1, FLAGS, data, figures_identify, NULL,
                                      NULL, free_data);
}

bool functions_register(sqlite3 *handle, struct host *host, struct error *error)
{
    bool ok = added("exact_sum",
                    sqlite3_create_window_function(
                        handle, "exact_sum", ANY_NUMBER, FLAGS | SQLITE_DETERMINISTIC, host,
                        exact_sum_enter, exact_sum_total, exact_sum_total, exact_sum_leave, NULL),
                    error);
    for (const struct function *next = functions; ok && next < functions + COUNT_OF(functions);
         next++)
        ok = added(next->name,
                   sqlite3_create_function(handle, next->name, next->arguments,
                                           FLAGS | (next->reads_catalog ? 0 : SQLITE_DETERMINISTIC),
                                           host, next->call, NULL, NULL),
                   error);
    return ok && added("identify", add_identify(handle, host), error) &&
           added("collation exact",
                 sqlite3_create_collation(handle, "exact", SQLITE_UTF8, NULL, exact_collate),
                 error) &&
           table_function_register(handle, &copy_tables_images, host, error) &&
           table_function_register(handle, &copy_tables_copies, host, error) &&
           table_function_register(handle, &copy_tables_vertices, host, error) &&
           table_function_register(handle, &figure_tables_by_side, host, error) &&
           table_function_register(handle, &figure_tables_in_grid, host, error) &&
           table_function_register(handle, &counts_table, host, error);
}
