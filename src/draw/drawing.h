/* Lays scenes out on a page of SVG: one figure or its orbit, or a gallery of the figures of a list.
 * All the scenes of a page have one view and, but for the small figures of a gallery, one scale. */
#ifndef OCTDB_DRAW_DRAWING_H
#define OCTDB_DRAW_DRAWING_H

#include "draw/titles.h"

/* How a drawing is made. A gallery has no use for the last two fields. */
struct drawing_options {
    struct viewpoint view;
    bool bare;    /* whether the title and the caption are left out */
    bool dual;    /* whether each figure, which must be an octahedron, is in its dual cube */
    bool overlay; /* whether the images of an orbit share one box */
};

/* Draws the figure where it lies, or all its images in its box. */
bool drawing_figure(const struct report *report, const struct drawing_options *options,
                    struct output *output, struct error *error);

/* The most figures in a gallery: six rows of six fill a page. */
#define MAX_GALLERY 36

/* The figures of a list. Set `scope`, and zero the rest. A copy is drawn where it lies in the grid,
 * and a class in its own box. */
struct gallery {
    const struct list_scope *scope;
    int count;
    struct exhibit {
        struct figure vertices;
        struct text name, note; /* the two lines below it */
    } exhibits[MAX_GALLERY];
};

/* Adds a figure to a gallery that is not full. `copy` is NULL in a gallery of classes. */
void drawing_add(struct gallery *gallery, const struct specimen *specimen,
                 const struct figure *copy);

bool drawing_gallery(const struct gallery *gallery, const struct drawing_options *options,
                     struct output *output, struct error *error);

#endif
