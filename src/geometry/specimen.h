/* One class of any shape, irreducible or dilated, in its canonical form: what a listing shows. */
#ifndef OCTDB_GEOMETRY_SPECIMEN_H
#define OCTDB_GEOMETRY_SPECIMEN_H

#include "geometry/class.h"

struct specimen {
    enum shape shape;
    int64_t side2; /* the squared side */
    int64_t t;     /* the gcd of the coordinates of its edges */
    struct box box;
    int32_t omega;
    struct figure vertices;            /* the least sorted list of any image in the box */
    const struct class_record *record; /* the class of its frame, which gives a solid its label */
};

/* The class of the figure that `span` spans. That is `record`'s frame times t for a solid, and a
 * polygon with the dilation t in one of that frame's planes. The record is borrowed. */
void specimen_set(struct specimen *specimen, enum shape shape, const struct class_record *record,
                  const struct span *span, int64_t t);

static inline int32_t specimen_orientations(const struct specimen *specimen)
{
    return specimen->omega * box_arrangements(specimen->box);
}

/* Its copies in {0..n}^3, for n <= MAX_FIGURE_GRID. */
static inline int128 specimen_copies(const struct specimen *specimen, int64_t n)
{
    return specimen_orientations(specimen) * box_placements(specimen->box, n);
}

/* Steps through those copies, image by image, and for each image by x, y and z. */
struct copies {
    struct specimen copy; /* the current one, with its vertices where they lie */
    struct figure images[SYMMETRIES];
    int count, image;
    struct point shift; /* of the current image */
    int64_t n;
};

/* Stands before the first copy of a specimen that fits in the grid. */
void copies_begin(struct copies *copies, const struct specimen *specimen, int64_t n);

/* False at the end. */
bool copies_next(struct copies *copies);

#endif
