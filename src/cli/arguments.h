/* Reads the numbers, ranges, boxes, labels and angles of a command. Failures are usage errors. */
#ifndef OCTDB_CLI_ARGUMENTS_H
#define OCTDB_CLI_ARGUMENTS_H

#include <stdint.h>

#include "support/error.h"

struct range {
    int64_t first, last;
};

/* Reads a whole number within `allowed`, which ends below 10^18. `what` names it in messages. */
bool arguments_number(const char *text, const char *what, struct range allowed, int64_t *value,
                      struct error *error);

/* Reads A..B with A <= B. A single number N is the range N..N. */
bool arguments_range(const char *text, const char *what, struct range allowed, struct range *range,
                     struct error *error);

/* Whether the text is meant for a box, and its three sides up to `most`. It is written AxBxC, where
 * an x may also be X or the sign for times. */
bool arguments_is_box(const char *text);
bool arguments_box(const char *text, int64_t most, int64_t sides[3], struct error *error);

/* Reads d13.2, D13.2 or 13.2, with an odd d <= MAX_SIDE_D and idx >= 1. */
bool arguments_label(const char *text, int64_t *d, int64_t *idx, struct error *error);

/* Reads AZIMUTH,ELEVATION in degrees, which may have signs and decimals. The azimuth is at most 360
 * in size, and the elevation at most 90. */
bool arguments_view(const char *text, double *azimuth, double *elevation, struct error *error);

#endif
