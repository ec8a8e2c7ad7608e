/* Paints the bodies of a scene in their box, with shaded faces. */
#ifndef OCTDB_DRAW_PAINT_H
#define OCTDB_DRAW_PAINT_H

#include "draw/panel.h"

/* The hidden edges of a lone body are dashed. Several opaque bodies form a compound: it shows only
 * what can be seen, with a thin line where two bodies cross, and each body's number on its faces.
 */
void paint_scene(const struct panel *panel);

/* Puts a dot on a vertex, in a scene with one opaque body. A hidden vertex has a hollow dot. */
void paint_dot(const struct panel *panel, const struct body *body, int vertex);

#endif
