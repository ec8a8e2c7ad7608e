/* The public views, and what limits the rows of each. */
#ifndef OCTDB_QUERY_VIEWS_H
#define OCTDB_QUERY_VIEWS_H

#include "catalog/catalog.h"

/* A set of limits has one bit for each. */
enum view_limit {
    LIMIT_NONE = 0,
    LIMIT_SIDES = 1, /* it has the covered sides */
    LIMIT_GRID = 2,  /* it has what fits in the grid that the classes reach */
    LIMIT_TERMS = 4  /* it has the counts of octahedra, up to LAST_VIEW_TERM */
};

/* The last n of the view a178797. */
#define LAST_VIEW_TERM 13810

struct view {
    const char *name;
    int format; /* the first that has it */
    enum view_limit limit;
    bool has_dilations;
};

#define VIEW_COUNT 10
extern const struct view views[];

/* Those of the catalog's format, with commas between them. */
struct text views_names(const struct catalog *catalog);

/* Ends a message with the columns of one view, if they can be read. */
void views_append_columns(const struct catalog *catalog, const struct view *view,
                          struct error *error);

#endif
