/* Finds what the bodies of a scene hide of each other. They may pass through each other, so no
 * order of painting whole faces would do. Instead each face and edge is cut down to the parts that
 * the viewer sees. */
#ifndef OCTDB_DRAW_VISIBILITY_H
#define OCTDB_DRAW_VISIBILITY_H

#include "draw/camera.h"

/* The space that an opaque body hides is the body and all that is behind it. That is convex, and is
 * bounded by one plane for each face that is seen and one for each edge of the outline. */
struct cover {
    int count; /* 0 if the body hides nothing */
    struct bound {
        struct vector normal; /* a unit vector that points out of the hidden space */
        double offset;
    } bounds[MAX_FACES + 12];
};

/* The cover of each body of a scene. */
struct visibility {
    int count;
    struct cover covers[MAX_BODIES];
};

void visibility_find(struct visibility *visibility, const struct camera *camera,
                     const struct scene *scene);

/* Each function below calls a painter once for each part that is seen. */
typedef void painter(void *context, const struct patch *part);

/* The patches of a near face of the body `owner`. Where the faces of two bodies lie in one plane,
 * the earlier body is seen. */
void visibility_of_face(const struct visibility *visibility, int owner, const struct patch *face,
                        painter *paint, void *context);

/* The stretches of a line, as patches with two corners. A line in a body's surface is seen. */
void visibility_of_line(const struct visibility *visibility, struct vector from, struct vector to,
                        painter *paint, void *context);

/* The stretches of the lines along which later bodies pass through a near face of `owner`. */
void visibility_of_creases(const struct visibility *visibility, int owner, const struct patch *face,
                           painter *paint, void *context);

#endif
