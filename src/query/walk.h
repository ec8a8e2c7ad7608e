/* The one walk over the classes of any shape, from the stored rows. It goes by the label of the
 * frame, and within a frame as geometry/family.h does. It holds the rows of one side at a time, and
 * gives none of them before all have been checked. */
#ifndef OCTDB_QUERY_WALK_H
#define OCTDB_QUERY_WALK_H

#include "catalog/catalog.h"
#include "catalog/rows/class_rows.h"
#include "geometry/family.h"

/* All the sides that a walk over the selection reads. The catalog's sides must have been read. */
struct need walk_need(const struct catalog *catalog, const struct selection *selection);

/* Someone who is told, a few times a second, what share of a long walk is done. The last call has
 * the share 1, however the walk ends. */
struct watcher {
    void (*tell)(void *context, double done);
    void *context;
};

/* It is stepped as a `struct cursor` is. Zero-initialised, it may be closed. It must not be moved
 * while it is open. */
struct walk {
    bool ok;                  /* false once `error` has been set */
    struct specimen specimen; /* the current class; it lasts until the next step */
    const struct catalog *catalog;
    struct selection selection;
    struct error *error;

    /* A count sets these after opening. It also takes the classes that have no copy in the grid,
     * since it finds their 0 copies as quickly as the walk could leave them out. */
    const struct watcher *watcher;
    bool ignores_fit;

    int64_t effort;                 /* since the last pause, in figures that were looked at */
    int64_t d;                      /* the last side that was looked at */
    struct multipliers multipliers; /* for that side */
    struct side_classes side;
    int64_t next; /* the place in `side` of the next frame */
    struct family family;
};

/* The catalog's sides must have been read. Sides that are not covered are passed over, so the walk
 * is whole only if the catalog meets walk_need(). */
void walk_open(struct walk *walk, const struct catalog *catalog, const struct selection *selection,
               struct error *error);
bool walk_next(struct walk *walk);
bool walk_close(struct walk *walk);

#endif
