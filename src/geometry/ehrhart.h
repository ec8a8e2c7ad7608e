/* The lattice points of a regular figure. Its dilation by t holds L(t) of them, where L is its
 * Ehrhart polynomial. docs/figures.md derives the coefficients. */
#ifndef OCTDB_GEOMETRY_EHRHART_H
#define OCTDB_GEOMETRY_EHRHART_H

#include "geometry/frame.h"
#include "support/text.h"

struct ehrhart {
    int degree;       /* 2 for a polygon, 3 for a solid */
    int128 sixths[4]; /* six times the coefficients, constant term first; below 2^97 in size */
};

/* Of the figure that the rows span, in O(log d) steps. The figure stretches at most
 * 2 * MAX_COORDINATE. */
struct ehrhart ehrhart_of(const struct span *span, enum shape shape);

/* L(t) for t >= 0. False exactly when that is 2^127 or more. */
bool ehrhart_at(const struct ehrhart *ehrhart, int128 t, int128 *points);

/* The points of the figure itself. The boundary of a polygon is its edges. */
struct lattice_points {
    int128 all, interior, boundary;
};

struct lattice_points ehrhart_points(const struct ehrhart *ehrhart);

/* The coefficient of t^power in lowest terms, as -4/3 or 104. */
struct text ehrhart_coefficient(const struct ehrhart *ehrhart, int power);

/* All of them as a JSON array of strings, constant term first. */
struct text ehrhart_list(const struct ehrhart *ehrhart);

#endif
