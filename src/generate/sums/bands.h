/* Runs a job band by band, on several threads. A band is an interval of m whose sums are finished
 * together. While the threads compute one, the caller's thread gives the one before to the sink. */
#ifndef OCTDB_GENERATE_SUMS_BANDS_H
#define OCTDB_GENERATE_SUMS_BANDS_H

#include "generate/sums/dilations.h"
#include "generate/sums/parts.h"
#include "generate/sums/sums.h"
#include "generate/sums/tally.h"

#define MAX_METHODS 2

struct band {
    int32_t first, last;
    bool follows; /* whether the band just below it was computed, and has left it its margin */
};

/* One way to find boxes. It leaves out the shape's copies. */
struct sum_method {
    int32_t (*count_parts)(const void *plan, struct band band);

    /* Runs on each thread: adds the parts that it takes to its tally. False if memory ran out. */
    bool (*work)(const void *plan, struct band band, struct parts *parts, struct tally *tally);
    const void *plan;

    /* Its tally reaches this far past the band, or to the end of the job. What it adds there is
     * carried to the next band. Only a scheme's last method may have a margin. */
    int32_t margin;

    double share; /* about how much of the scheme's time it takes */
};

/* How the boxes of one shape are found. Its methods, bands and sizes all measure in its unit. */
struct sum_scheme {
    int32_t unit; /* 2 if every side of a box is even, and otherwise 1 */
    /* 2 if a tuple gives its whole weight to its frame and again to the transpose. */
    int32_t repeats;

    int method_count;
    struct sum_method methods[MAX_METHODS];
    enum dilation_kind dilations; /* those that the first method includes; no other has any */

    int32_t widest;  /* the widest band, which limits memory */
    double exponent; /* the time up to m grows about like this power of m */
    int32_t brief;   /* the work up to this m is not cut into stages */
};

bool bands_run(const struct sum_job *job, const struct sum_scheme *scheme, struct error *error);

/* generate_sums() for the octahedra, the other solids and the polygons, in a job that is not empty.
 * Each sets up its scheme and runs it. */
bool octahedra_generate(const struct sum_job *job, struct error *error);
bool cubes_generate(const struct sum_job *job, struct error *error);
bool polygons_generate(const struct sum_job *job, struct error *error);

#endif
