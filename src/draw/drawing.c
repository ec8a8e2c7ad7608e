#include "draw/drawing.h"

#include <assert.h>
#include <math.h>

#include "draw/labels.h"
#include "draw/paint.h"

/* Scaled to a text width of 16 cm, a drawing this wide has type of 8 points. */
#define PAGE_WIDTH 740.0
#define PADDING 6.0       /* around each panel */
#define PLAIN_BOX 300.0   /* the greatest width of a box with one body */
#define CROWDED_BOX 440.0 /* the same, with more */
#define BOX_SHARE 0.7     /* of the width of a panel with labels */
#define KEY_CELL 110.0    /* the width of a picture in the key to a compound, with its padding */
#define KEY_ACROSS 6

/* A gallery enlarges a smaller figure to the first size. A copy then loses its grid, so it is left
 * as it is down to the second. */
#define LEAST_FIGURE 48.0
#define LEAST_COPY 32.0

/* The middle of cell i of `count`, in rows of `across`. A last row that is not full is centred. */
static double cell_middle(int i, int count, int across, double width)
{
    const int vacant = (i / across + 1) * across - count;
    return (i % across + 0.5 + fmax(0, vacant) / 2) * width;
}

/* Widens `reach`, which is measured from the middle of a panel, to hold a rectangle and the padding
 * around it. */
static void take_in(struct spot *reach, struct spot middle, struct spot half)
{
    reach->x = fmax(reach->x, fabs(middle.x) + half.x + PADDING);
    reach->y = fmax(reach->y, fabs(middle.y) + half.y + PADDING);
}

/* Adds figure i of a report to a scene. */
static void add_figure(struct scene *scene, const struct report *report, int i,
                       const struct drawing_options *options)
{
    const struct figure *figures;
    const int count = report_figures(report, &figures);
    scene_add(scene, &figures[i], report->description->regular.shape,
              options->overlay ? (struct numbering){i + 1, count} : UNNUMBERED);
    if (options->dual)
        scene_add_dual(scene);
}

/* Type keeps its size, so a panel must be wide enough for two labels side by side. */
static int panels_across(const struct scene *scenes, int count)
{
    const struct point far_corner = point_add(scenes->corner, 1, scenes->size);
    const double label = fmax(labels_width(scenes->corner), labels_width(far_corner));
    const int wanted = count <= 2 ? count : count <= 4 ? 2 : count <= 12 ? 3 : 4;
    return (int)fmax(1, fmin(wanted, PAGE_WIDTH / (2 * (label + 2 * PADDING))));
}

/* Draws the scenes side by side, with the coordinates of their vertices. A dual cube has room for
 * labels of its own only when it has the page to itself. */
static void draw_labelled(struct output *output, struct svg_page *page, const struct scene *scenes,
                          int count, struct viewpoint view)
{
    const int across = panels_across(scenes, count), down = (count + across - 1) / across;
    const double width = PAGE_WIDTH / across;
    const struct camera camera = camera_choose(
        scenes, count, view, fmin(scenes->count > 1 ? CROWDED_BOX : PLAIN_BOX, BOX_SHARE * width));

    struct labels labels[SYMMETRIES];
    struct spot reach = {0, 0};
    for (int i = 0; i < count; i++) {
        take_in(&reach, (struct spot){0, 0}, camera_reach(&camera, &scenes[i]));
        labels_place(&labels[i], &camera, &scenes[i], count == 1, width / 2 - PADDING);
        for (int j = 0; j < labels[i].count; j++)
            take_in(&reach, labels[i].of[j].middle, labels[i].of[j].half);
    }

    page->size = (struct spot){2 * reach.x * across, 2 * reach.y * down};
    page->caption = titles_caption(&camera);
    svg_begin(output, page);
    for (int i = 0; i < count; i++) {
        const int row = i / across;
        const struct spot origin = {cell_middle(i, count, across, 2 * reach.x),
                                    (2 * row + 1) * reach.y};
        const struct panel panel = {output, &camera, &scenes[i], origin};
        paint_scene(&panel);
        labels_draw(output, &labels[i], origin);
        for (int j = 0; j < scenes[i].count; j++)
            for (int vertex = 0; vertex < scenes[i].bodies[j].vertices.count; vertex++)
                paint_dot(&panel, &scenes[i].bodies[j], vertex);
    }
}

/* No body of a compound can be seen whole, so a key below it shows each of them alone, from the
 * same view and with its colour and number. The boxes of the key have no grid. */
static void draw_compound(struct output *output, struct svg_page *page,
                          const struct scene *compound, const struct scene *alone, int count,
                          struct viewpoint view)
{
    const int rows = (count + KEY_ACROSS - 1) / KEY_ACROSS, across = (count + rows - 1) / rows;
    const struct camera camera = camera_choose(compound, 1, view, CROWDED_BOX);
    struct camera small = camera_choose(alone, count, camera.view, KEY_CELL - 2 * PADDING);
    small.grid_step = INT64_MAX;
    struct spot reach = {0, 0}, cell = {0, 0};
    take_in(&reach, (struct spot){0, 0}, camera_reach(&camera, compound));
    for (int i = 0; i < count; i++)
        take_in(&cell, (struct spot){0, 0}, camera_reach(&small, &alone[i]));
    const double row_height = 2 * cell.y + SVG_LINE;

    page->size =
        (struct spot){fmax(2 * reach.x, across * KEY_CELL), 2 * reach.y + rows * row_height};
    page->caption = titles_caption(&camera);
    svg_begin(output, page);
    paint_scene(&(struct panel){output, &camera, compound, {page->size.x / 2, reach.y}});
    for (int i = 0; i < count; i++) {
        const int row = i / across;
        const struct spot origin = {cell_middle(i, count, across, page->size.x / across),
                                    2 * reach.y + row * row_height + cell.y};
        paint_scene(&(struct panel){output, &small, &alone[i], origin});
        svg_text(output, (struct spot){origin.x, origin.y + cell.y + SVG_LINE / 4}, SVG_CENTRED,
                 text_format("%d", i + 1).chars);
    }
}

bool drawing_figure(const struct report *report, const struct drawing_options *options,
                    struct output *output, struct error *error)
{
    const struct figure *figures;
    const int count = report_figures(report, &figures);
    const bool overlaid = options->overlay && count > 1;
    struct body bodies[SYMMETRIES][2], all_bodies[MAX_BODIES];
    struct scene scenes[SYMMETRIES] = {0}, compound = {.bodies = all_bodies};
    for (int i = 0; i < count; i++) {
        scenes[i].bodies = bodies[i];
        add_figure(&scenes[i], report, i, options);
        if (overlaid)
            add_figure(&compound, report, i, options);
    }
    struct svg_page page = {.title = titles_figure(report, scenes), .bare = options->bare};
    if (overlaid)
        draw_compound(output, &page, &compound, scenes, count, options->view);
    else
        draw_labelled(output, &page, scenes, count, options->view);
    return svg_end(output, error);
}

void drawing_add(struct gallery *gallery, const struct specimen *specimen,
                 const struct figure *copy)
{
    assert(gallery->count < MAX_GALLERY);
    gallery->exhibits[gallery->count++] =
        (struct exhibit){copy != NULL ? *copy : specimen_vertices(specimen), titles_name(specimen),
                         titles_note(specimen, copy)};
}

bool drawing_gallery(const struct gallery *gallery, const struct drawing_options *options,
                     struct output *output, struct error *error)
{
    const int count = gallery->count;
    const struct exhibit *exhibits = gallery->exhibits;
    const struct selection *selection = &gallery->scope->selection;
    struct body bodies[MAX_GALLERY][2];
    struct scene scenes[MAX_GALLERY] = {0};
    double text_width = 0;
    for (int i = 0; i < count; i++) {
        scenes[i].bodies = bodies[i];
        scene_add(&scenes[i], &exhibits[i].vertices, selection->shape, UNNUMBERED);
        if (gallery->scope->copies)
            scene_add_grid(&scenes[i], &selection->grid);
        text_width = fmax(
            text_width, fmax(svg_width(exhibits[i].name.chars), svg_width(exhibits[i].note.chars)));
    }
    const double wanted = count <= 4 ? fmax(1, count) : ceil(sqrt(count));
    const int across = (int)fmin(wanted, PAGE_WIDTH / (text_width + 2 * PADDING));
    const double width = fmin(PAGE_WIDTH / across, PLAIN_BOX + 4 * PADDING);
    const struct camera camera = camera_choose(scenes, count, options->view, width - 4 * PADDING);

    struct camera cameras[MAX_GALLERY];
    bool enlarged = false;
    for (int i = 0; i < count; i++) {
        const double size = camera_size(&camera, &scenes[i], &exhibits[i].vertices);
        cameras[i] = camera;
        if (size >= (gallery->scope->copies ? LEAST_COPY : LEAST_FIGURE))
            continue;
        enlarged = true;
        cameras[i] = camera_at_scale(camera, camera.scale * LEAST_FIGURE / size);
        scenes[i] = (struct scene){.bodies = bodies[i]}; /* a copy's grid would not fit */
        scene_add(&scenes[i], &exhibits[i].vertices, selection->shape, UNNUMBERED);
    }

    /* The boxes of a row stand on one line, above their lines of text. */
    const double below = (enlarged ? 3.5 : 2.5) * SVG_LINE;
    double floors[MAX_GALLERY] = {0}, bottom = 0;
    for (int i = 0; i < count; i++) {
        const int row = i / across;
        const double top = row == 0 ? PADDING : floors[row - 1] + below + SVG_LINE;
        const double height = 2 * camera_reach(&cameras[i], &scenes[i]).y;
        bottom = floors[row] = fmax(floors[row], top + height);
    }

    struct text caption = count > 0 ? titles_caption(&camera) : (struct text){""};
    if (count > 0 && gallery->scope->copies)
        text_append(&caption, "; the coordinates are those of the vertex with a dot");
    if (enlarged)
        text_append(&caption, "; those marked as enlarged have their own scales and grid lines%s",
                    gallery->scope->copies ? ", in their own boxes" : "");
    svg_begin(output, &(struct svg_page){{across * width, bottom + below},
                                         titles_list(gallery->scope, count),
                                         caption,
                                         options->bare});
    for (int i = 0; i < count; i++) {
        const double x = cell_middle(i, count, across, width), y = floors[i / across];
        const double rise = camera_reach(&cameras[i], &scenes[i]).y;
        const struct panel panel = {output, &cameras[i], &scenes[i], {x, y - rise}};
        paint_scene(&panel);
        if (gallery->scope->copies)
            paint_dot(&panel, bodies[i], 0);
        svg_text(output, (struct spot){x, y + 0.8 * SVG_LINE}, SVG_CENTRED " font-weight=\"bold\"",
                 exhibits[i].name.chars);
        svg_text(output, (struct spot){x, y + 1.8 * SVG_LINE}, SVG_CENTRED " fill=\"" SVG_NOTE "\"",
                 exhibits[i].note.chars);
        if (cameras[i].scale > camera.scale)
            svg_text(output, (struct spot){x, y + 2.8 * SVG_LINE},
                     SVG_CENTRED " fill=\"" SVG_ACCENT "\"", "enlarged");
    }
    return svg_end(output, error);
}
