/* Steps through the copies of a class in a grid: image by image, and for each image by its gaps. In
 * a cube or box, that is by x, y and z. No step has to search, however few copies there are. */
#ifndef OCTDB_GEOMETRY_COPIES_H
#define OCTDB_GEOMETRY_COPIES_H

#include "geometry/grid.h"

/* Zero-initialised, it is empty. */
struct copies {
    struct grid grid;
    struct figure images[SYMMETRIES];
    int count;            /* of those */
    int begun;            /* the sets of places so far, of which each image has two */
    struct places places; /* the last of those sets, and the current place in it */
    int64_t gaps[GAPS];
};

/* For the class of this figure. */
void copies_begin(struct copies *copies, const struct figure *figure, const struct grid *grid);

/* Gives the next copy's vertices, sorted and where they lie. False at the end. */
bool copies_next(struct copies *copies, struct figure *vertices);

#endif
