/* Computes what a catalog stores of one shape's counts, without making classes. In the cubic grid
 * those are its box sums, band by band, as docs/kernel.md explains. In a slanted grid they are the
 * counts themselves, each as the s2 of a sum, and all in one slice. */
#ifndef OCTDB_GENERATE_SUMS_SUMS_H
#define OCTDB_GENERATE_SUMS_SUMS_H

#include "generate/sums/paths.h"
#include "geometry/box_sum.h"
#include "geometry/grid.h"
#include "support/error.h"

struct sum_job {
    enum grid_kind grid; /* no box */
    enum shape shape;
    int32_t first, last; /* the m wanted, with 1 <= first and last <= the grid's limit */
    int threads;         /* those that compute; the caller's thread runs `sink` and `report` */
    enum tally_path path;

    /* Takes the complete sums of the next slice, up to MAX_SUM_SLICE values of m. sums[0] is for
     * m = first. */
    bool (*sink)(void *context, int32_t first, int32_t last, const struct box_sum *sums,
                 struct error *error);

    /* Unless it is NULL, is told many times a second what share of the work is done. */
    void (*report)(void *context, double done);
    void *context;

    /* Two sizes that change no sum. At 0 they are the kernel's choice; a test makes them small. */
    int32_t band_width;  /* the most values of m in a band */
    uint32_t sweep_load; /* the most weight in one sweep of the dense planes; see dense.c */
};

/* After stop_request() this ends early, which is no failure. */
bool generate_sums(const struct sum_job *job, struct error *error);

/* The same in a slanted grid, for a job that is not empty. */
bool slanted_generate(const struct sum_job *job, struct error *error);

#endif
