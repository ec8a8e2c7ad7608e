/* Section 2 of the paper: the copies of a figure under symmetries and translations. Valid for
 * figures that stretch at most 2 * MAX_COORDINATE. */
#ifndef OCTDB_GEOMETRY_ORBIT_H
#define OCTDB_GEOMETRY_ORBIT_H

#include "geometry/figure.h"

/* The paper's BoxOrbit: the distinct images that fit the descending box from the origin. */
struct orbit {
    struct box box;
    int omega;                        /* how many there are */
    struct figure images[SYMMETRIES]; /* ascending; the first is the canonical form */
};

void orbit_in_box(const struct figure *figure, struct orbit *orbit);

/* The distinct images up to translation: omega, 3 * omega or 6 * omega. */
int32_t orbit_orientations(const struct orbit *orbit);

/* Lists them, each settled at the origin, and returns how many there are. */
int orbit_turn(const struct orbit *orbit, struct figure images[SYMMETRIES]);

static inline int128 orbit_copies(const struct orbit *orbit, struct point sides)
{
    return box_copies(orbit->box, orbit->omega, sides);
}

/* The numbers of the paper's formula (1), with m the side of the minimal cube. */
struct cube_orbit {
    int alpha0;   /* images of the settled figure under the symmetries of {0..m}^3 */
    int128 alpha; /* copies in {0..m}^3 */
    int128 beta;  /* copies in {0..m}^2 x {0..m-1} */
    int128 gamma; /* copies in {0..m} x {0..m-1}^2 */
};

struct cube_orbit orbit_in_cube(const struct figure *figure);

#endif
