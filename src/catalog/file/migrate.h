/* The definitions of a catalog's tables and views: brings them to this program's format, and
 * compares them with those of a model, made in memory. */
#ifndef OCTDB_CATALOG_FILE_MIGRATE_H
#define OCTDB_CATALOG_FILE_MIGRATE_H

#include "catalog/file/database.h"
#include "support/text.h"

/* The files of migrations/, embedded. Step i leads from format i to format i + 1. */
extern const int migrate_latest_version;
extern const char *const migrate_steps[];

/* The first format that has the table side_divisors, the polygons and their views. */
#define FORMAT_WITH_SIDES 2

/* The first whose views compare rightly with a number that is sent as text. */
#define FORMAT_WITH_AFFINITY 3

/* The first that stores counts in the slanted grids. */
#define FORMAT_WITH_GRIDS 4

/* Applies the steps after `version` and installs the views afresh, all in one transaction. A
 * user's triggers on those views are kept. */
bool migrate(const struct database *database, int version, struct error *error);

/* How a catalog's views differ from this program's, from the least to the worst. */
struct view_difference {
    enum view_degree {
        VIEWS_SAME,
        VIEWS_REWORDED, /* in comments or spacing */
        VIEWS_ALTERED,  /* or missing; migrate() mends that */
        VIEWS_DISPLACED /* by a user's table or index, which migrate() cannot move */
    } degree;
    struct error flaw; /* from VIEWS_ALTERED on: the worst view, and how to mend it */
};

/* Fails if a table of the catalog's format is missing or altered. A user's own tables and views may
 * stand beside octdb's. */
bool migrate_compare(const struct database *database, int version,
                     struct view_difference *difference, struct error *error);

/* The format whose definitions a database has, whatever its header says; 0 if it has those of none,
 * or cannot be read. */
int migrate_recognise(const struct database *database);

#endif
