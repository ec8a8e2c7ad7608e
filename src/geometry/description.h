/* Everything that `show` and `identify` say about a regular figure. */
#ifndef OCTDB_GEOMETRY_DESCRIPTION_H
#define OCTDB_GEOMETRY_DESCRIPTION_H

#include "geometry/class.h"
#include "geometry/ehrhart.h"
#include "geometry/orbit.h"
#include "geometry/regular.h"
#include "geometry/rotation.h"

struct description {
    struct ehrhart ehrhart;
    struct cube_orbit cube_orbit;
    struct orbit orbit;
    struct figure vertices; /* where they were given, sorted */
    struct regular regular;
    struct span span; /* the vectors that span it, at its own size */

    struct normal normal; /* of a polygon */

    bool is_solid; /* the fields below are set only then */
    struct rotation rotation;
    int64_t d;                     /* the length of the rows that span it */
    int64_t dilation;              /* its size in multiples of its class */
    struct frame frame;            /* irreducible, with rows of length d / dilation */
    int64_t tuple[4];              /* the sorted quaternion of that frame */
    struct face faces[FACE_PAIRS]; /* of the octahedron on that frame */
};

/* Fails if the points, of size at most MAX_COORDINATE, are no regular figure. */
bool description_of(const struct figure *figure, struct description *description,
                    struct error *error);

/* A solid's class, with idx left 0. Fails if it is too large to have a label. */
bool description_class(const struct description *description, struct class_record *record,
                       struct error *error);

#endif
