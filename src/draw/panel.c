#include "draw/panel.h"

void panel_draw_line(const struct panel *panel, struct vector from, struct vector to,
                     const char *style)
{
    svg_line(panel->output, panel_spot(panel, from), panel_spot(panel, to), style);
}

void panel_draw_patch(const struct panel *panel, const struct patch *patch, const char *style)
{
    output_text(panel->output, "<polygon points=\"");
    for (int i = 0; i < patch->count; i++) {
        const struct spot spot = panel_spot(panel, patch->corners[i]);
        output_format(panel->output, "%s%.1f,%.1f", i == 0 ? "" : " ", spot.x, spot.y);
    }
    output_format(panel->output, "\" %s/>\n", style);
}

static struct vector project(const struct panel *panel, struct point point)
{
    return camera_project(panel->camera, panel->scene, point);
}

static void join(const struct panel *panel, struct point from, struct point to, const char *style)
{
    if (point_compare(from, to) != 0)
        panel_draw_line(panel, project(panel, from), project(panel, to), style);
}

/* A corner of the box. Bit i of `near` says whether it is at the viewer's end of axis i. */
static struct point box_corner(const struct panel *panel, unsigned near)
{
    struct point corner = panel->scene->corner;
    for (int axis = 0; axis < 3; axis++)
        if ((panel->camera->axes[axis].z > -EDGE_ON) == (near >> axis & 1))
            corner.at[axis] += panel->scene->size.at[axis];
    return corner;
}

/* The far wall across `axis`. Tinted walls make a room, which the eye takes to stand still. */
static void draw_wall(const struct panel *panel, int axis)
{
    static const char *const tints[] = {"fill=\"#f8f9fa\"", "fill=\"#f1f3f5\"", "fill=\"#e7eaed\""};
    const int others[2] = {(axis + 1) % 3, (axis + 2) % 3};
    const unsigned around[4] = {0, 1U << others[0], 7 ^ 1U << axis, 1U << others[1]};
    struct patch wall = {.count = 4};
    for (int i = 0; i < 4; i++)
        wall.corners[i] = project(panel, box_corner(panel, around[i]));
    panel_draw_patch(panel, &wall, tints[axis]);

    const int64_t step = panel->camera->grid_step;
    for (int i = 0; i < 2; i++) {
        const int across = others[i];
        struct point from = box_corner(panel, 0), to = box_corner(panel, 1U << others[1 - i]);
        for (int64_t at = step; at < panel->scene->size.at[across]; at += step) {
            from.at[across] = to.at[across] = panel->scene->corner.at[across] + at;
            join(panel, from, to, "stroke=\"" SVG_GRID "\"");
        }
    }
}

/* Draws the edges that lead from a corner away from the viewer. */
static void draw_edges_from(const struct panel *panel, unsigned near, const char *style)
{
    for (unsigned bit = 1; bit < 8; bit *= 2)
        if ((near & bit) != 0)
            join(panel, box_corner(panel, near), box_corner(panel, near ^ bit), style);
}

/* A polygon alone gives no hint of how deep in the box each vertex lies, so it casts a shadow on
 * the far level wall. That is the floor, or the ceiling in a view from below. */
static void draw_shadow(const struct panel *panel, const struct body *body)
{
    struct patch shadow = {.count = body->mesh.corners};
    for (int i = 0; i < shadow.count; i++) {
        const struct point vertex = body->vertices.points[body->mesh.face[0][i]];
        const struct point foot = {{vertex.at[0], vertex.at[1], box_corner(panel, 0).at[2]}};
        shadow.corners[i] = project(panel, foot);
        join(panel, vertex, foot, "stroke=\"" SVG_NOTE "\" stroke-dasharray=\"1 3\"");
    }
    panel_draw_patch(panel, &shadow, "fill=\"" SVG_FRAME "\" fill-opacity=\"0.3\"");
}

void panel_draw_back(const struct panel *panel)
{
    const struct scene *scene = panel->scene;
    for (int axis = 0; axis < 3; axis++)
        draw_wall(panel, axis);
    for (unsigned near = 0; near < 7; near++)
        draw_edges_from(panel, near, "stroke=\"" SVG_FRAME "\"");
    if (scene->opaque == 1 && !shape_is_solid(scene->bodies->shape) && scene->size.at[2] > 0)
        draw_shadow(panel, scene->bodies);
}

void panel_draw_front(const struct panel *panel)
{
    draw_edges_from(panel, 7, "stroke=\"" SVG_FRAME "\" stroke-opacity=\"0.55\"");
}
