/* Steps through the copies of a class in a grid: image by image, and for each image by its gaps. In
 * a cube or box, that is by x, y and z. No step has to search, however few copies there are. */
#ifndef OCTDB_GEOMETRY_COPIES_H
#define OCTDB_GEOMETRY_COPIES_H

#include "geometry/grid.h"

/* Zero-initialised, it is empty. */
struct copies {
    struct grid grid;
    struct figure images[SYMMETRIES];
    int count, begun; /* of the images */
    struct room rooms[MAX_ROOMS];
    int rooms_left; /* of the last image that was begun; the current room is the last of them */
    int64_t gaps[GAPS];
};

void copies_begin(struct copies *copies, const struct specimen *specimen, const struct grid *grid);

/* Gives the next copy's vertices, sorted and where they lie. False at the end. */
bool copies_next(struct copies *copies, struct figure *vertices);

#endif
