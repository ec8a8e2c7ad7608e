/* How failures travel: a function returns false and leaves one line for the user in a struct
 * error. Only main() prints it. */
#ifndef OCTDB_SUPPORT_ERROR_H
#define OCTDB_SUPPORT_ERROR_H

#include <stdbool.h>

#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))

/* The kind tells the command line which exit status and which advice to give. */
enum error_kind {
    ERROR_FAILURE,     /* the request was sound but could not be met */
    ERROR_NEEDS_BUILD, /* the same, but a build would meet it */
    ERROR_WRONG_FILE,  /* the same, because the file cannot be a catalog */
    ERROR_NO_SPACE,    /* the same, because the disk is too small */
    ERROR_UNSETTLED, /* the same, but it may pass in a moment, when a build has started or ended */
    ERROR_UNEXPLAINED, /* the same, because SQLite refused a statement, which proves no damage */
    ERROR_INTERRUPTED, /* the same, because the connection's owner stopped the statement */
    ERROR_USAGE,       /* the command line is wrong */
    ERROR_CLOSED_PIPE  /* nobody reads the output any more */
};

#define MESSAGE_BYTES 2048

struct error {
    enum error_kind kind;
    char message[MESSAGE_BYTES]; /* the cause and, where there is one, the remedy */
};

void error_set(struct error *error, enum error_kind kind, const char *format, ...) PRINTF_LIKE(3);

/* Adds to the end of the message. */
void error_append(struct error *error, const char *format, ...) PRINTF_LIKE(2);

/* Adds to the start of the message. */
void error_prepend(struct error *error, const char *format, ...) PRINTF_LIKE(2);

/* Each sets the error and has the value false, for `return FAIL(error, ...)`. */
#define FAIL_AS(error, kind, ...) (error_set(error, kind, __VA_ARGS__), false)
#define FAIL(error, ...) FAIL_AS(error, ERROR_FAILURE, __VA_ARGS__)
#define FAIL_USAGE(error, ...) FAIL_AS(error, ERROR_USAGE, __VA_ARGS__)
#define FAIL_MEMORY(error) FAIL(error, "out of memory; free some, or raise the memory limit")

#endif
