/* The words of the drawings. A title is a claim: it names every condition that chose what stands
 * under it. */
#ifndef OCTDB_DRAW_TITLES_H
#define OCTDB_DRAW_TITLES_H

#include "draw/camera.h"
#include "geometry/family.h"
#include "write/report.h"

/* Everything that decides which figures a list has. */
struct list_scope {
    struct selection selection;
    bool copies; /* whether it has each figure of the selection's grid, and not one of each class */
    enum list_end {
        END_AS_ASKED,   /* the user bounded the sides, and the catalog has them all */
        END_OF_CATALOG, /* the selection's last side is the last that the catalog has */
        END_AFTER_GAPS  /* the same, and the catalog may lack some sides below that */
    } end;
    bool cut; /* whether a limit left out its later figures */
};

/* The title of a list of `count` figures. */
struct text titles_list(const struct list_scope *scope, int count);

/* The two lines below a figure of a list: its label or side, and its box, or the first vertex of
 * a `copy` that is not NULL. */
struct text titles_name(const struct specimen *specimen);
struct text titles_note(const struct specimen *specimen, const struct figure *copy);

/* The title of a figure or its orbit, of which `scene` is the first picture. */
struct text titles_figure(const struct report *report, const struct scene *scene);

/* The title of a plot of the counts from n = first to last. */
struct text titles_plot(enum shape shape, int64_t first, int64_t last);

/* The caption, which gives the view, the directions of the axes and the step of the grid. */
struct text titles_caption(const struct camera *camera);

/* A point, as (0,3,4). */
struct text titles_point(struct point point);

#endif
