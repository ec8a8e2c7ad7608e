/* A line of progress on a terminal: how much of the work is done, and the time left. */
#ifndef OCTDB_CLI_PROGRESS_H
#define OCTDB_CLI_PROGRESS_H

#include <stdint.h>

#include "support/text.h"

struct progress {
    bool shown;           /* only on a terminal */
    const char *variable; /* such as "d" */
    int64_t first, last;
    double started, updated; /* seconds on a steady clock */
    struct progress_mark {
        double time, done; /* `done` runs from 0 to 1 */
    } marks[2];            /* the pace is measured from the first, which the second replaces */
    double done;           /* at the last update */
    int64_t kept;          /* the same */
    double left;           /* the last estimate, in seconds */
};

struct progress progress_begin(const char *variable, int64_t first, int64_t last, bool quiet);

/* For work that is kept as it goes, and grows about as the square of the variable. */
void progress_update(struct progress *progress, int64_t reached);

/* For work that measures its own share, from 0 to 1, and has been kept only up to `kept`. */
void progress_update_share(struct progress *progress, double done, int64_t kept);

/* For a `struct watcher`, whose context is a zeroed progress. The line appears only once the work
 * proves long, and the share 1 erases it. */
void progress_watch(void *context, double done);

/* The seconds left at a moment that is later and further on than the one before, or 0 if it is too
 * early to tell. */
double progress_estimate(struct progress *progress, struct progress_mark now);

/* Erases the line, and returns the time taken, such as "0.4 s" or "2 min 05 s". */
struct text progress_end(struct progress *progress);

#endif
