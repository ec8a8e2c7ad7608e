/* Finds the name that a mistyped word was meant to be. */
#ifndef OCTDB_CLI_SUGGEST_H
#define OCTDB_CLI_SUGGEST_H

#include <stddef.h>

#include "support/error.h"

/* Set the first two fields, and zero the rest. */
struct suggestion {
    const char *typed;
    size_t length;
    const char *best;    /* the closest name so far, or NULL while none is close */
    const char *meaning; /* what that name stands for */
    size_t distance;     /* how many edits lead to it */
};

void suggestion_consider(struct suggestion *suggestion, const char *name, const char *meaning);

/* Ends a message with the suggestion, or else with a pointer to the help. A name that is spelt
 * nearly alike can mean something else, so a suggestion always says what it means. */
void suggestion_append(const struct suggestion *suggestion, struct error *error);

#endif
