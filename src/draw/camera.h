/* Parallel projections of a scene, and the choice of a direction from which it is clear. */
#ifndef OCTDB_DRAW_CAMERA_H
#define OCTDB_DRAW_CAMERA_H

#include "draw/scene.h"
#include "draw/svg.h"

/* The direction from the scene to the viewer, in degrees. */
struct viewpoint {
    bool fixed;       /* false leaves the angles to camera_choose() */
    double azimuth;   /* from the x axis towards the y axis */
    double elevation; /* above the xy plane, from -90 to 90 */
};

/* A place or a direction as the viewer has it: x runs to the right and y down, as in a spot, and z
 * runs towards the viewer. */
struct vector {
    double x, y, z;
};

static inline double vector_dot(struct vector a, struct vector b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

/* The place that is this share of the way from one to another. */
static inline struct vector vector_between(struct vector from, struct vector to, double share)
{
    return (struct vector){from.x + share * (to.x - from.x), from.y + share * (to.y - from.y),
                           from.z + share * (to.z - from.z)};
}

/* The distance on the page from a place to the segment between two others. */
double vector_gap(struct vector place, struct vector from, struct vector to);

/* A convex polygon in the viewer's space, such as a face or a part of one. */
#define MAX_PATCH_CORNERS 32
struct patch {
    int count;
    struct vector corners[MAX_PATCH_CORNERS];
};

/* A face is turned towards the viewer if the z of its unit normal is above this. */
#define EDGE_ON 1e-9

struct camera {
    struct viewpoint view;
    struct vector axes[3]; /* the directions of the lattice's axes, as unit vectors */
    double scale;          /* the pixels for one step of the lattice */
    int64_t grid_step;     /* the steps of the lattice between two lines on a wall */
};

/* One camera for all the scenes. At its scale the widest box is `width` pixels wide, unless that
 * would make a box much taller than that. */
struct camera camera_choose(const struct scene *scenes, int count, struct viewpoint view,
                            double width);
struct camera camera_at_scale(struct camera camera, double scale);

/* Where a point of the lattice appears, in pixels from the middle of the scene's box. */
struct vector camera_project(const struct camera *camera, const struct scene *scene,
                             struct point point);

/* How far the picture of the scene's box reaches from its middle, to the side and upwards. */
struct spot camera_reach(const struct camera *camera, const struct scene *scene);

/* The longer side of the rectangle around the picture of a figure in a scene, in pixels. */
double camera_size(const struct camera *camera, const struct scene *scene,
                   const struct figure *figure);

/* The outer unit normal of a body's face. A polygon's is on the side that the viewer sees. */
struct vector camera_normal(const struct camera *camera, const struct body *body, int face);

#endif
