#include "draw/scene.h"

#include "geometry/frame.h"

void scene_add(struct scene *scene, const struct figure *vertices, enum shape shape,
               struct numbering numbering)
{
    struct figure corners = {2, {figure_corner(vertices)}};
    corners.points[1] = point_add(corners.points[0], 1, figure_extent(vertices));
    if (scene->count > 0) {
        corners.points[corners.count++] = scene->corner;
        corners.points[corners.count++] = point_add(scene->corner, 1, scene->size);
    }
    scene->corner = figure_corner(&corners);
    scene->size = figure_extent(&corners);
    scene->bodies[scene->count++] =
        (struct body){*vertices, mesh_of(vertices, shape), shape, numbering, false};
    scene->opaque++;
}

static void add_glass(struct scene *scene, const struct figure *vertices, enum shape shape)
{
    scene_add(scene, vertices, shape, scene->bodies[scene->count - 1].numbering);
    scene->bodies[scene->count - 1].glass = true;
    scene->opaque--;
}

void scene_add_dual(struct scene *scene)
{
    const struct figure *octahedron = &scene->bodies[scene->count - 1].vertices;
    const struct frame frame = span_of_figure(octahedron, SHAPE_OCTAHEDRON).frame;
    const struct figure cube = frame_dual_cube(&frame, figure_centre(octahedron));
    add_glass(scene, &cube, SHAPE_CUBE);
}

void scene_add_grid(struct scene *scene, const struct grid *grid)
{
    struct figure corners = grid_corners(grid);
    figure_sort(&corners);
    scene->corner = figure_corner(&corners);
    scene->size = figure_extent(&corners);
    if (grid->kind == GRID_TETRAHEDRON)
        add_glass(scene, &corners, SHAPE_TETRAHEDRON);
    if (grid->kind == GRID_OCTAHEDRON)
        add_glass(scene, &corners, SHAPE_OCTAHEDRON);
}
