/* The program's limits. The ranges that comments state for the arithmetic follow from these. */
#ifndef OCTDB_SUPPORT_BOUNDS_H
#define OCTDB_SUPPORT_BOUNDS_H

#include <stdint.h>

#define MAX_CLASS_D 200000        /* the largest d up to which all classes are stored */
#define MAX_PAPER_D 20000         /* the same, for the paper's method */
#define MAX_SIDE_D 499999         /* the largest d that a stored row holds */
#define MAX_COUNT_N 10000000      /* the largest grid that is counted */
#define MAX_POLYGON_N 1000000     /* the same, for polygons */
#define MAX_SLANTED_N 100000      /* the largest tetrahedral or octahedral grid */
#define MAX_COORDINATE 1000000000 /* the size of a coordinate of a user's point */
#define MAX_FIGURE_GRID INT64_C(1000000000000) /* the largest grid for placing one figure */
#define MAX_INPUT_BYTES 1048576                /* a list of points, or a query */
#define MAX_SUM_SLICE (1 << 17) /* the values of m that a build of counts commits at once */
#define MAX_THREADS 256

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
