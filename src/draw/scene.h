/* A scene is what one picture shows: a box, and regular figures where they lie in it. A single
 * figure, one in its dual cube or its grid, and an orbit in its one box are all scenes. */
#ifndef OCTDB_DRAW_SCENE_H
#define OCTDB_DRAW_SCENE_H

#include "geometry/grid.h"
#include "geometry/mesh.h"

/* There is room for a whole orbit, with a dual cube around each image. */
#define MAX_BODIES (2 * SYMMETRIES)

/* Figures that must be told apart are numbered from 1 to `total`, and coloured by their numbers. */
struct numbering {
    int number, total;
};

#define UNNUMBERED ((struct numbering){0, 0})

/* One figure of a scene. */
struct body {
    struct figure vertices; /* sorted */
    struct mesh mesh;
    enum shape shape;
    struct numbering numbering;
    bool glass; /* whether it hides nothing; a glass body encloses the body before it */
};

/* Point `bodies` at room for all that will be added, and zero the rest. */
struct scene {
    struct body *bodies;
    int count;
    int opaque;                /* how many of the bodies are not glass */
    struct point corner, size; /* the box's least point, and how far it stretches from there */
};

/* Adds a figure with sorted vertices, and makes the box the smallest that holds all the bodies. */
void scene_add(struct scene *scene, const struct figure *vertices, enum shape shape,
               struct numbering numbering);

/* Encloses the last body, which must be an octahedron, in its dual cube, which is glass. */
void scene_add_dual(struct scene *scene);

/* Encloses the last body in its grid. A cube or box becomes the box, and a slanted grid glass. */
void scene_add_grid(struct scene *scene, const struct grid *grid);

#endif
