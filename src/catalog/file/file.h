/* Tells a catalog from any other file. The first look is made without SQLite, which may repair or
 * convert a database merely by opening it. */
#ifndef OCTDB_CATALOG_FILE_FILE_H
#define OCTDB_CATALOG_FILE_FILE_H

#include "catalog/file/database.h"

/* "OCTD", in the header of every catalog. */
#define APPLICATION_ID 0x4F435444

/* Places in the header. From "Database File Format", section 1.3, at sqlite.org. */
enum {
    HEADER_WRITE_VERSION = 18,
    HEADER_USER_VERSION = 60,
    HEADER_APPLICATION_ID = 68,
    HEADER_BYTES = 100
};

/* Four bytes, the highest first. */
static inline int64_t header_number(const unsigned char *bytes)
{
    return (int64_t)bytes[0] << 24 | bytes[1] << 16 | bytes[2] << 8 | bytes[3];
}

/* Whether the file is in write-ahead mode. */
static inline bool header_has_log(const unsigned char header[HEADER_BYTES])
{
    return header[HEADER_WRITE_VERSION] == 2;
}

struct file_state {
    bool absent;  /* missing or empty */
    bool logless; /* in write-ahead mode with no log, which SQLite would create even to read it */

    /* In write-ahead mode with no content in its log, and with hard links. Nothing tells whether a
     * log lies beside another of its names. */
    bool log_may_be_elsewhere;
};

/* Fails if the file is no catalog, is newer than this program, or has another file's log beside it.
 * It must not be open already: see lock.h. */
bool file_inspect(const char *path, struct file_state *state, struct error *error);

/* The format version of an open catalog; 0 if its creation was cut short. Fails if it is no
 * catalog, is newer than this program, or has lost its end. */
bool file_version(const struct database *database, int *version, struct error *error);

/* The bytes that the catalog takes as one file. */
bool file_size(const struct database *database, int64_t *bytes, struct error *error);

#endif
