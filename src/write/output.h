/* Checked output. The first failure is kept and later writes do nothing, so a writer can make many
 * calls and ask once. */
#ifndef OCTDB_WRITE_OUTPUT_H
#define OCTDB_WRITE_OUTPUT_H

#include <stdio.h>

#include "support/error.h"

struct output {
    FILE *file;
    int problem;        /* the errno of the first failure, or 0 */
    const char *notice; /* what the user should know of the output, or NULL */
};

void output_bytes(struct output *output, const char *bytes, size_t length);
void output_text(struct output *output, const char *text);
void output_format(struct output *output, const char *format, ...) PRINTF_LIKE(2);

/* Fails if any write has. */
bool output_check(const struct output *output, struct error *error);

/* Sends on what is buffered, and checks. */
bool output_flush(struct output *output, struct error *error);

#endif
