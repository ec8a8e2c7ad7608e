/* A panel is a scene at its place on the page. This draws what is the same in every panel: lines
 * and polygons in space, and the box, with the lattice on its three far walls. */
#ifndef OCTDB_DRAW_PANEL_H
#define OCTDB_DRAW_PANEL_H

#include "draw/camera.h"

struct panel {
    struct output *output;
    const struct camera *camera;
    const struct scene *scene;
    struct spot origin; /* where the middle of the box appears */
};

static inline struct spot panel_spot(const struct panel *panel, struct vector place)
{
    return (struct spot){panel->origin.x + place.x, panel->origin.y + place.y};
}

/* `style` is a list of attributes. */
void panel_draw_line(const struct panel *panel, struct vector from, struct vector to,
                     const char *style);
void panel_draw_patch(const struct panel *panel, const struct patch *patch, const char *style);

/* What lies behind the bodies: the far walls, and the shadow of a polygon that is alone. */
void panel_draw_back(const struct panel *panel);

/* What lies in front of them: the three edges at the nearest corner of the box. */
void panel_draw_front(const struct panel *panel);

#endif
