/* A solid's rotation, as crystallographers list the coincidence rotations of the cubic lattice.
 * The frame divided by d is a rotation, up to sign. Reordering and negating its rows gives 24
 * rotations that all turn the upright solid into this one, and the least of them is listed. */
#ifndef OCTDB_GEOMETRY_ROTATION_H
#define OCTDB_GEOMETRY_ROTATION_H

#include "geometry/frame.h"

struct rotation {
    int64_t sigma;     /* the lattice shares one point in this many with its rotated copy */
    double degrees;    /* from 0 to 62.8; it is chosen exactly, and rounded only if irrational */
    struct point axis; /* in lowest terms, descending and without signs; zero if sigma is 1 */
};

/* For rows of length below 2^31. */
struct rotation rotation_of(const struct frame *frame);

/* The sorted tuple p >= q >= r >= s >= 0 of an irreducible frame's class, whose squares add up to
 * d. See "Enumeration" in docs/mathematics.md. */
void rotation_tuple(const struct frame *frame, int64_t tuple[4]);

#endif
