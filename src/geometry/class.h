/* A class: an irreducible octahedron up to translations and the symmetries of the cube. */
#ifndef OCTDB_GEOMETRY_CLASS_H
#define OCTDB_GEOMETRY_CLASS_H

#include "geometry/frame.h"
#include "support/error.h"

/* One row of the catalog. Every field lies between 0 and 2 * MAX_SIDE_D. */
struct class_record {
    int32_t d;             /* the side is d * sqrt(2) */
    int32_t idx;           /* its place among the classes of this d, from 1 */
    int32_t box[3];        /* descending */
    int32_t vertex[3][3];  /* the first three canonical vertices; the others are box - vertex */
    int32_t omega;         /* its images inside the box */
    int32_t k[FACE_PAIRS]; /* ascending, with repeats */
    int32_t normal[3];     /* the least (k, a, b, c) gives this (a, b, c) */
};

/* The class of an irreducible frame with rows of length d <= MAX_SIDE_D; idx is left 0. */
struct class_record class_from_frame(const struct frame *frame, int32_t d);

/* The order of labels within one side. Zero means the same class. */
int class_compare(const struct class_record *a, const struct class_record *b);

int32_t class_orientations(const struct class_record *record);
struct frame class_frame(const struct class_record *record);

/* All six vertices, sorted. */
struct figure class_vertices(const struct class_record *record);

/* Checks from the definitions, without class_from_frame(), that the vertices are an irreducible
 * regular octahedron in canonical form and that every field but idx agrees with them. */
bool class_check(const struct class_record *record, struct error *error);

#endif
