/* A key names one sequence of stored counts: a shape in a kind of grid. Catalogs store its number.
 * A box has no counts of its own, but one with equal sides can take those of the cubic grid. */
#ifndef OCTDB_CATALOG_ROWS_KEY_H
#define OCTDB_CATALOG_ROWS_KEY_H

#include "geometry/grid.h"
#include "support/text.h"

enum key { KEY_COUNT = GRID_BOX * SHAPE_COUNT };

static inline enum key key_of(enum grid_kind grid, enum shape shape)
{
    return (enum key)((grid_is_slanted(grid) ? grid : GRID_CUBE) * SHAPE_COUNT + shape);
}

static inline enum grid_kind key_grid(enum key key)
{
    return (enum grid_kind)(key / SHAPE_COUNT);
}

static inline enum shape key_shape(enum key key)
{
    return (enum shape)(key % SHAPE_COUNT);
}

/* Whether a build of classes stores its counts too. */
static inline bool key_follows_classes(enum key key)
{
    return key_grid(key) == GRID_CUBE && shape_is_solid(key_shape(key));
}

/* The largest size that can be stored. */
static inline int64_t key_limit(enum key key)
{
    return grid_limit(key_grid(key), shapes[key_shape(key)].max_n);
}

/* What it counts, such as "cubes" or "squares in the octahedral grid". */
static inline struct text key_name(enum key key)
{
    static const char *const places[] = {[GRID_CUBE] = "",
                                         [GRID_TETRAHEDRON] = " in the tetrahedral grid",
                                         [GRID_OCTAHEDRON] = " in the octahedral grid"};
    return text_format("%s%s", shapes[key_shape(key)].plural, places[key_grid(key)]);
}

#endif
