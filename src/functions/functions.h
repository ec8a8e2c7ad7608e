/* The SQL functions that octdb adds. docs/schema.md describes them. */
#ifndef OCTDB_FUNCTIONS_FUNCTIONS_H
#define OCTDB_FUNCTIONS_FUNCTIONS_H

#include "functions/table_function.h"
#include "geometry/regular.h"

/* Adds to a connection those that the program and the loadable extension share. The table
 * grid_counts comes last. The host may be NULL. */
bool functions_register(sqlite3 *handle, struct host *host, struct error *error);

/* exact.c */
sql_call exact_add, exact_sub, exact_mul, exact_div, exact_mod, exact_cmp, exact_gcd,
    exact_is_prime;
sql_call exact_sum_enter, exact_sum_leave; /* a row enters the aggregate, or leaves a window */
sql_result exact_sum_total;
int exact_collate(void *context, int a_length, const void *a, int b_length, const void *b);

/* vertices.c: reads an argument that is a regular figure, and fails for an SQL NULL. */
bool vertices_read(sqlite3_value *value, struct figure *vertices, struct regular *regular,
                   struct error *error);

/* figures.c */
sql_call figures_copies, figures_least_size, figures_ehrhart, figures_ehrhart_coefficient,
    figures_lattice_points, figures_dual_cube, figures_rotation_angle, figures_rotation_axis;
sql_call figures_identify; /* whose user data is this: */
struct identify_data {
    struct host *host;
    struct side_classes side; /* the one that was read last */
};

/* counts.c, figure_tables.c and copy_tables.c */
sql_call counts_one;
extern const struct table_function counts_table, figure_tables_by_side, figure_tables_in_grid;
extern const struct table_function copy_tables_images, copy_tables_copies, copy_tables_vertices;

/* series.c: generate_series. It is added apart, since a host may have its own. */
extern const struct table_function series_table;

#endif
