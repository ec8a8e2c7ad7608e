/* The coordinates of the vertices, placed around the picture of a scene with one opaque body. No
 * label touches that body, an edge of the glass around it, or another label. One that cannot stand
 * beside its vertex is joined to it by a thin line, its leader. */
#ifndef OCTDB_DRAW_LABELS_H
#define OCTDB_DRAW_LABELS_H

#include "draw/camera.h"

#define MAX_LABELS (2 * MAX_POINTS)

/* Spots are measured from the middle of the box. */
struct label {
    struct point point;
    bool of_glass;
    struct spot vertex;
    struct spot middle, half; /* its rectangle reaches `half` to each side of `middle` */
    struct spot foot;         /* where the leader ends; the vertex itself if there is none */
};

/* The labels are in the order of the bodies and their vertices. */
struct labels {
    int count;
    struct label of[MAX_LABELS];
};

/* Labels the opaque body, and the glass too if that is asked for. Where they can, the labels stay
 * within `reach` to either side of the middle. */
void labels_place(struct labels *labels, const struct camera *camera, const struct scene *scene,
                  bool with_glass, double reach);

/* The width of the label of a point. */
double labels_width(struct point point);

/* Draws them with the middle of the box at `origin`. */
void labels_draw(struct output *output, const struct labels *labels, struct spot origin);

#endif
