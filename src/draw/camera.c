#include "draw/camera.h"

#include <math.h>

#include "geometry/frame.h"

/* The view in which a box looks most at rest. The automatic camera leaves it only for a gain. */
#define HOME_AZIMUTH 24
#define HOME_ELEVATION 20

/* A vector whose picture is within this angle of an axis's could be taken to lie along it. */
#define LEAST_LEAN (18 * DEGREE)

#define GRID_SPACING 16.0 /* the least length of a step of the grid, in pixels */
#define TALLEST_BOX 1.2   /* in multiples of the width that a box is given */

static struct camera aim(struct viewpoint view)
{
    const double ca = cos(view.azimuth * DEGREE), sa = sin(view.azimuth * DEGREE);
    const double ce = cos(view.elevation * DEGREE), se = sin(view.elevation * DEGREE);
    return (struct camera){
        view, {{-sa, se * ca, ce * ca}, {ca, se * sa, ce * sa}, {0, -ce, se}}, 1, 1};
}

/* Takes a vector from the lattice's axes to the viewer's, and multiplies it by `factor`. */
static struct vector turn(const struct camera *camera, const double along[3], double factor)
{
    struct vector sum = {0, 0, 0};
    for (int axis = 0; axis < 3; axis++) {
        sum.x += camera->axes[axis].x * along[axis] * factor;
        sum.y += camera->axes[axis].y * along[axis] * factor;
        sum.z += camera->axes[axis].z * along[axis] * factor;
    }
    return sum;
}

struct vector camera_project(const struct camera *camera, const struct scene *scene,
                             struct point point)
{
    double along[3];
    for (int axis = 0; axis < 3; axis++)
        along[axis] =
            (double)(point.at[axis] - scene->corner.at[axis]) - (double)scene->size.at[axis] / 2;
    return turn(camera, along, camera->scale);
}

struct spot camera_reach(const struct camera *camera, const struct scene *scene)
{
    struct spot reach = {0, 0};
    for (int axis = 0; axis < 3; axis++) {
        const double half = camera->scale * (double)scene->size.at[axis] / 2;
        reach.x += fabs(camera->axes[axis].x) * half;
        reach.y += fabs(camera->axes[axis].y) * half;
    }
    return reach;
}

double camera_size(const struct camera *camera, const struct scene *scene,
                   const struct figure *figure)
{
    double size = 0;
    for (int i = 0; i < figure->count; i++)
        for (int j = 0; j < i; j++) {
            const struct vector a = camera_project(camera, scene, figure->points[i]),
                                b = camera_project(camera, scene, figure->points[j]);
            size = fmax(size, fmax(fabs(a.x - b.x), fabs(a.y - b.y)));
        }
    return size;
}

/* The cross product is taken in 128 bits, since a dual cube is larger than any user's figure. */
struct vector camera_normal(const struct camera *camera, const struct body *body, int face)
{
    const struct point *points = body->vertices.points;
    const int *corners = body->mesh.face[face];
    const struct point u = point_add(points[corners[1]], -1, points[corners[0]]);
    const struct point v = point_add(points[corners[2]], -1, points[corners[0]]);
    double cross[3];
    for (int axis = 0; axis < 3; axis++) {
        struct point unit = {{0}};
        unit.at[axis] = 1;
        cross[axis] = (double)point_determinant(unit, u, v);
    }
    const struct vector normal = turn(camera, cross, 1);
    const double sign = !shape_is_solid(body->shape) && normal.z < 0 ? -1 : 1;
    return turn(camera, cross, sign / sqrt(vector_dot(normal, normal)));
}

double vector_gap(struct vector place, struct vector from, struct vector to)
{
    const double dx = to.x - from.x, dy = to.y - from.y;
    const double share =
        ((place.x - from.x) * dx + (place.y - from.y) * dy) / fmax(dx * dx + dy * dy, 1e-9);
    const struct vector nearest = vector_between(from, to, fmin(1, fmax(0, share)));
    return hypot(nearest.x - place.x, nearest.y - place.y);
}

/* The angle on the page between a vector and an axis. */
static double lean_from(const struct camera *camera, int axis, struct point vector)
{
    const double along[3] = {(double)vector.at[0], (double)vector.at[1], (double)vector.at[2]};
    const struct vector a = camera->axes[axis], b = turn(camera, along, 1);
    return atan2(fabs(a.x * b.y - a.y * b.x), fabs(a.x * b.x + a.y * b.y));
}

/* From 0 to 1: how nearly the vectors that span a tilted body look parallel to the axes. */
static double disguise(const struct camera *camera, const struct body *body)
{
    const struct span span = span_of_figure(&body->vertices, body->shape);
    double sum = 0;
    bool is_tilted = false;
    for (int i = 0; i < 3; i++) {
        double lean = LEAST_LEAN;
        for (int axis = 0; axis < 3; axis++)
            lean = fmin(lean, lean_from(camera, axis, span.rows[i]));
        sum += lean;
        is_tilted |= point_sizes(span.rows[i]).at[1] != 0;
    }
    return is_tilted ? 1 - sum / (3 * LEAST_LEAN) : 0;
}

/* How misleading the picture of a body's edges is, beside the vertices of `other`, which may be the
 * same body. Three accidents mislead. A vertex can fall close to an edge that is not its own. A
 * slanting edge can look vertical, whereupon the eye takes the box to be tilted. And worst, a
 * tilted body can look just like an upright one, along all three axes. */
static double confusion(const struct camera *camera, const struct scene *scene,
                        const struct body *body, const struct body *other)
{
    const struct point *points = body->vertices.points;
    struct vector places[MAX_POINTS];
    for (int i = 0; i < other->vertices.count; i++)
        places[i] = camera_project(camera, scene, other->vertices.points[i]);

    double gap = INFINITY, lean = LEAST_LEAN;
    for (int from = 0; from < body->vertices.count; from++)
        for (int to = 0; to < body->vertices.count; to++) {
            if (!body->mesh.joined[from][to])
                continue;
            const struct vector a = camera_project(camera, scene, points[from]);
            const struct vector b = camera_project(camera, scene, points[to]);
            const struct point edge = point_add(points[to], -1, points[from]);
            const double side = sqrt((double)point_dot(edge, edge));
            for (int i = 0; i < other->vertices.count; i++)
                if (other != body || (i != from && i != to))
                    gap = fmin(gap, vector_gap(places[i], a, b) / side);
            if (edge.at[0] != 0 || edge.at[1] != 0)
                lean = fmin(lean, lean_from(camera, 2, edge));
        }
    return (3 - 2 * lean / LEAST_LEAN) * (1 + 30 * pow(disguise(camera, body), 4)) / (gap + 0.02);
}

/* Glass that crosses a vertex of the body inside it counts too, but less. */
static double cost_of(const struct scene *scenes, int count, struct viewpoint view)
{
    const struct camera camera = aim(view);
    double sum = 1e-3; /* so that an empty page has the home view */
    for (const struct scene *scene = scenes; scene < scenes + count; scene++)
        for (const struct body *body = scene->bodies; body < scene->bodies + scene->count; body++)
            sum += confusion(&camera, scene, body, body) +
                   (body->glass ? confusion(&camera, scene, body, body - 1) / 4 : 0);
    const double away = hypot(fabs(view.azimuth) - HOME_AZIMUTH, view.elevation - HOME_ELEVATION);
    return sum * (1 + away * away / 400 + (view.azimuth < 0 ? 0.3 : 0));
}

/* Only views from the front and a little above are tried, in which the box has a clear front, side
 * and floor. A polygon may be seen from higher up, since its box can be flat. */
static struct viewpoint clearest_view(const struct scene *scenes, int count)
{
    const int highest = count > 0 && !shape_is_solid(scenes->bodies->shape) ? 44 : 26;
    struct viewpoint best = {0};
    double best_cost = INFINITY;
    for (int azimuth = 14; azimuth <= 32; azimuth++)
        for (int elevation = 12; elevation <= highest; elevation++)
            for (int sign = 1; sign >= -1; sign -= 2) {
                const struct viewpoint view = {true, sign * azimuth, elevation};
                const double cost = cost_of(scenes, count, view);
                if (cost < best_cost * (1 - 1e-9)) {
                    best = view;
                    best_cost = cost;
                }
            }
    return best;
}

struct camera camera_at_scale(struct camera camera, double scale)
{
    camera.scale = scale;
    camera.grid_step = llround(svg_round_step(fmax(1, GRID_SPACING / scale)));
    return camera;
}

struct camera camera_choose(const struct scene *scenes, int count, struct viewpoint view,
                            double width)
{
    struct camera camera = aim(view.fixed ? view : clearest_view(scenes, count));
    double widest = 1;
    for (int i = 0; i < count; i++) {
        const struct spot reach = camera_reach(&camera, &scenes[i]);
        widest = fmax(widest, 2 * fmax(reach.x, reach.y / TALLEST_BOX));
    }
    return camera_at_scale(camera, width / widest);
}
