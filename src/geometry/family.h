/* The figures of one frame. Every regular figure of the lattice is a *seed* times a multiplier. A
 * solid's seed is spanned by an irreducible frame, and a polygon's is the smallest of its plane,
 * which comes from exactly one such frame. So the families of the catalog's classes hold each class
 * of a shape exactly once: see "Listing" in docs/figures.md. */
#ifndef OCTDB_GEOMETRY_FAMILY_H
#define OCTDB_GEOMETRY_FAMILY_H

#include "geometry/grid.h"
#include "number/multipliers.h"

/* Which classes are wanted. The bounds apply to the figure at its own size. */
struct selection {
    enum shape shape;
    int64_t first, last; /* its squared side, within those of selection_of_shape() */
    bool by_side;        /* whether those bounds were asked for, and so may leave figures out */
    struct grid grid;    /* one that holds it, with n <= MAX_COUNT_N */
    int64_t k;           /* a k that its frame has, or 0 for any */
    enum dilations { ALL_SIZES, ONLY_IRREDUCIBLE, ONLY_DILATED } dilations;
};

/* Every class of a shape, as far as frames can be stored. */
struct selection selection_of_shape(enum shape shape);

/* No selected figure has a larger squared side. */
int64_t selection_last(const struct selection *selection);

/* The multipliers that take the seeds of the frames with this d to a selected squared side. */
struct multipliers selection_multipliers(const struct selection *selection, int64_t d);

struct seed {
    struct span span, turned; /* times the multipliers (1, 0) and (0, 1) */
    bool chiral; /* no symmetry reflects its plane, so (i, j) and (j, i) give two classes */
    int32_t orientations;
};

/* Lists the seeds of an irreducible frame whose class has this many orientations, and returns how
 * many there are. */
int family_seeds(enum shape shape, const struct frame *frame, int32_t orientations,
                 struct seed seeds[FACE_PAIRS]);

/* Sets the span and the orientations of a seed times the multiplier (i, j). */
void family_multiply(const struct seed *seed, int64_t i, int64_t j, struct specimen *specimen);

/* Steps through the figures of one frame that have a selected shape, side and k, seed by seed.
 * Zero-initialised, it is empty. */
struct family {
    const struct selection *selection; /* borrowed, as the record is */
    const struct class_record *record;
    struct seed seeds[FACE_PAIRS];
    int count, seed;
    struct multipliers first, current;
    bool mirror_is_next;
};

/* `multipliers` are those that selection_multipliers() gives for the record's d. */
void family_begin(struct family *family, const struct selection *selection,
                  const struct class_record *record, const struct multipliers *multipliers);

/* False at the end. */
bool family_next(struct family *family, struct specimen *specimen);

#endif
