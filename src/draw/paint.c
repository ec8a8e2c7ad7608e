#include "draw/paint.h"

#include <math.h>

#include "draw/visibility.h"

/* The least distance from the middle of a number to a side of its patch. */
#define NUMBER_ROOM 7.0

/* What is needed to paint one body. */
struct brush {
    const struct panel *panel;
    const struct visibility *visibility;
    const struct body *body;
    int owner;     /* the body's place in the scene */
    bool compound; /* whether the scene has several opaque bodies */

    struct text style;      /* of the current face or line */
    struct vector roomiest; /* the best place so far for the number on the current face */
    double room;
};

static struct vector place_of(const struct brush *brush, int vertex)
{
    return camera_project(brush->panel->camera, brush->panel->scene,
                          brush->body->vertices.points[vertex]);
}

static struct vector normal_of(const struct brush *brush, int face)
{
    return camera_normal(brush->panel->camera, brush->body, face);
}

static struct patch whole_face(const struct brush *brush, int face)
{
    struct patch patch = {.count = brush->body->mesh.corners};
    for (int i = 0; i < patch.count; i++)
        patch.corners[i] = place_of(brush, brush->body->mesh.face[face][i]);
    return patch;
}

/* The brightness of a numbered body, out of 255, in a light from -1 to 1. It falls with the number,
 * and the light changes it less than that, so that a few bodies still differ in grey print. */
static double brightness(struct numbering numbering, double light)
{
    return 190 - 100.0 * (numbering.number - 1) / (numbering.total - 1) + 38 * light;
}

/* A figure on its own is blue. Numbered ones are a golden angle apart on the colour wheel, so that
 * those of like brightness have unlike hues. The weights are those that turn YUV into RGB. */
static struct text colour(struct numbering numbering, double light)
{
    if (numbering.total <= 1)
        return text_format("rgb(%.0f,%.0f,%.0f)", 105 + 120 * light, 150 + 88 * light,
                           203 + 49 * light);
    const double hue = (155 + 137.5 * (numbering.number - 1)) * DEGREE;
    const double y = brightness(numbering, light), u = 34 * cos(hue), v = 38 * sin(hue);
    return text_format("rgb(%.0f,%.0f,%.0f)", fmin(255, y + 1.14 * v),
                       fmin(255, y - 0.395 * u - 0.581 * v), fmin(255, y + 2.032 * u));
}

/* Fills a patch, and notes whether its middle is further from its sides than any before. */
static void fill_patch(void *context, const struct patch *patch)
{
    struct brush *brush = context;
    panel_draw_patch(brush->panel, patch, brush->style.chars);
    struct vector middle = patch->corners[0];
    for (int i = 1; i < patch->count; i++)
        middle = vector_between(middle, patch->corners[i], 1.0 / (i + 1));
    double room = INFINITY;
    for (int i = 0; i < patch->count; i++)
        room = fmin(room,
                    vector_gap(middle, patch->corners[i], patch->corners[(i + 1) % patch->count]));
    if (room > brush->room) {
        brush->room = room;
        brush->roomiest = middle;
    }
}

static void stroke_line(void *context, const struct patch *line)
{
    const struct brush *brush = context;
    panel_draw_line(brush->panel, line->corners[0], line->corners[1], brush->style.chars);
}

/* The far faces of glass are tinted, so that it reads as a solid. */
static void paint_glass(struct brush *brush)
{
    for (int face = 0; face < brush->body->mesh.faces && brush->body->glass; face++) {
        const struct patch patch = whole_face(brush, face);
        if (normal_of(brush, face).z < -EDGE_ON && !brush->compound)
            panel_draw_patch(brush->panel, &patch, "fill=\"#e6f4ec\" fill-opacity=\"0.55\"");
    }
}

/* The light comes from above the viewer's left shoulder. In a compound each patch has an outline of
 * its own colour, which closes the seams between the patches. */
static void paint_faces(struct brush *brush)
{
    const struct body *body = brush->body;
    for (int face = 0; face < body->mesh.faces && !body->glass; face++) {
        const struct vector normal = normal_of(brush, face);
        if (normal.z <= EDGE_ON)
            continue;
        const double light =
            fmax(0, 0.3 + 0.7 * vector_dot(normal, (struct vector){-0.48, -0.64, 0.6}));
        const struct text fill = colour(body->numbering, light);
        brush->style = text_format("fill=\"%s\"", fill.chars);
        if (brush->compound)
            text_append(&brush->style, " stroke=\"%s\" stroke-width=\"0.6\"", fill.chars);
        else if (!shape_is_solid(body->shape) && body->numbering.total <= 1)
            text_append(&brush->style, " fill-opacity=\"0.7\"");
        brush->room = 0;
        const struct patch patch = whole_face(brush, face);
        visibility_of_face(brush->visibility, brush->owner, &patch, fill_patch, brush);
        if (brush->compound && brush->room > NUMBER_ROOM)
            svg_text(brush->panel->output, panel_spot(brush->panel, brush->roomiest),
                     brightness(body->numbering, light) < 128 ? SVG_CENTRED
                         " font-size=\"11\" fill=\"white\""
                                                              : SVG_CENTRED " font-size=\"11\"",
                     text_format("%d", body->numbering.number).chars);
    }
}

/* The thin lines on the near faces. In a compound they run where another body passes through. On
 * a dual cube they are the diagonals, which cross at the octahedron's vertices. */
static void paint_thin_lines(struct brush *brush)
{
    const bool glass = brush->body->glass;
    const bool has_diagonals = glass && brush->body->shape == SHAPE_CUBE && !brush->compound;
    brush->style = text_format("stroke=\"%s\" stroke-width=\"0.5\" stroke-opacity=\"0.7\"",
                               glass ? SVG_GLASS : SVG_INK);
    for (int face = 0; face < brush->body->mesh.faces; face++) {
        if (normal_of(brush, face).z <= EDGE_ON)
            continue;
        const struct patch patch = whole_face(brush, face);
        if (!glass)
            visibility_of_creases(brush->visibility, brush->owner, &patch, stroke_line, brush);
        for (int i = 0; i < 2 && has_diagonals; i++)
            panel_draw_line(brush->panel, patch.corners[i], patch.corners[i + 2],
                            brush->style.chars);
    }
}

/* Whether two vertices, which may be the same, are on the side of the body that faces the viewer.
 */
static bool is_in_front(const struct brush *brush, int from, int to)
{
    const struct mesh *mesh = &brush->body->mesh;
    for (int face = 0; face < mesh->faces; face++) {
        unsigned lacking = 1U << from | 1U << to;
        for (int corner = 0; corner < mesh->corners; corner++)
            lacking &= ~(1U << mesh->face[face][corner]);
        if (lacking == 0 && normal_of(brush, face).z > EDGE_ON)
            return true;
    }
    return !shape_is_solid(brush->body->shape);
}

/* A small picture has finer lines, and so has a compound of many bodies. Numbered glass has no
 * faces to carry its colour, so its edges do. */
static void paint_edge(struct brush *brush, int from, int to)
{
    const struct panel *panel = brush->panel;
    const struct spot reach = camera_reach(panel->camera, panel->scene);
    const double pen =
        fmin(1, 0.3 + fmax(reach.x, reach.y) / 150) / pow(panel->scene->opaque, 0.12);
    const bool seen = is_in_front(brush, from, to);
    const struct body *body = brush->body;
    const struct text ink = body->glass && body->numbering.total > 1
                                ? colour(body->numbering, -1)
                                : text_format("%s", body->glass ? SVG_GLASS : SVG_INK);
    brush->style =
        text_format("stroke=\"%s\" stroke-width=\"%.1f\"", ink.chars, (seen ? 1.6 : 0.9) * pen);
    if (!seen)
        text_append(&brush->style, " stroke-dasharray=\"%.1f %.1f\"", 3 * pen, 4 * pen);
    const struct vector a = place_of(brush, from), b = place_of(brush, to);
    if (!brush->compound)
        panel_draw_line(panel, a, b, brush->style.chars);
    else if (seen || body->glass)
        visibility_of_line(brush->visibility, a, b, stroke_line, brush);
}

static void paint_edges(struct brush *brush)
{
    for (int from = 0; from < brush->body->vertices.count; from++)
        for (int to = 0; to < brush->body->vertices.count; to++)
            if (brush->body->mesh.joined[from][to])
                paint_edge(brush, from, to);
}

/* Paints one layer of every body, so that no later body's faces can cover an earlier one's lines.
 */
static void paint_layer(const struct panel *panel, const struct visibility *visibility,
                        void (*paint)(struct brush *))
{
    for (int i = 0; i < panel->scene->count; i++)
        paint(&(struct brush){.panel = panel,
                              .visibility = visibility,
                              .body = &panel->scene->bodies[i],
                              .owner = i,
                              .compound = panel->scene->opaque > 1});
}

void paint_scene(const struct panel *panel)
{
    struct visibility visibility;
    visibility_find(&visibility, panel->camera, panel->scene);
    panel_draw_back(panel);
    paint_layer(panel, &visibility, paint_glass);
    paint_layer(panel, &visibility, paint_faces);
    paint_layer(panel, &visibility, paint_thin_lines);
    panel_draw_front(panel);
    paint_layer(panel, &visibility, paint_edges);
}

/* A vertex that lies straight behind one in front must not make their common dot hollow. */
void paint_dot(const struct panel *panel, const struct body *body, int vertex)
{
    const struct brush brush = {.panel = panel, .body = body};
    const struct vector place = place_of(&brush, vertex);
    bool full = false;
    for (int i = 0; i < body->vertices.count; i++) {
        const struct vector other = place_of(&brush, i);
        full |= hypot(other.x - place.x, other.y - place.y) < 1 && is_in_front(&brush, i, i);
    }
    const char *ink = body->glass ? SVG_GLASS : SVG_INK;
    const struct spot spot = panel_spot(panel, place);
    output_format(panel->output,
                  "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"2.8\" stroke=\"%s\" fill=\"%s\"/>\n", spot.x,
                  spot.y, ink, full ? ink : "white");
}
