/* One class of any shape, irreducible or dilated. It holds what every count needs. The rest,
 * and above all the costly canonical form, is found only for those who ask. */
#ifndef OCTDB_GEOMETRY_SPECIMEN_H
#define OCTDB_GEOMETRY_SPECIMEN_H

#include "geometry/class.h"

struct specimen {
    /* A grid reads only these three. */
    enum shape shape;
    struct span span; /* of any one of its images */
    int32_t orientations;

    int64_t side2;                     /* the squared side */
    int64_t i, j;                      /* its multiplier; a solid's j is 0 */
    const struct class_record *record; /* the class of its frame, which gives a solid its label */
};

/* The t by which it is dilated: the gcd of the coordinates of its edges. */
static inline int64_t specimen_dilation(const struct specimen *specimen)
{
    return integer_gcd(specimen->i, specimen->j);
}

static inline struct box specimen_box(const struct specimen *specimen)
{
    return span_box(&specimen->span, specimen->shape);
}

static inline int32_t specimen_omega(const struct specimen *specimen)
{
    return specimen->orientations / box_arrangements(specimen_box(specimen));
}

/* Its canonical form: the least sorted list of any image in the box. */
struct figure specimen_vertices(const struct specimen *specimen);

#endif
