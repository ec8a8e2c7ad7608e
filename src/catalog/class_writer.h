/* Stores classes side by side, and records the sides that they cover. When the goal is all classes
 * up to some d, it also moves their extent and keeps the box sums in step. */
#ifndef OCTDB_CATALOG_CLASS_WRITER_H
#define OCTDB_CATALOG_CLASS_WRITER_H

#include <stddef.h>

#include "catalog/store.h"
#include "geometry/class.h"

/* A slice ends with the side that takes it to this many rows, or earlier. It bounds the log, and
 * the time that a stop takes. */
#define MAX_SLICE_ROWS (1 << 20)

struct class_writer {
    struct store *store;
    struct need goal;
    struct batch rows, divisors;
    int64_t committed; /* the goal is met up to this d */

    /* The open slice. */
    bool open;
    int64_t first_d, last_d;
    int64_t classes;
    struct box_sum (*sums)[SOLID_COUNT]; /* what it adds, by m - first_d; NULL for single sides */
};

/* Call class_writer_clear() even after a failure. */
bool class_writer_init(struct class_writer *writer, struct store *store, struct need goal,
                       struct error *error);
void class_writer_clear(struct class_writer *writer);

/* The first odd side after d whose classes the writer needs, or one past the goal. It reads only
 * what never changes, so any thread may ask. */
int64_t class_writer_next(const struct class_writer *writer, int64_t d);

/* Takes all count >= 1 classes of the next such side. */
bool class_writer_add(struct class_writer *writer, const struct class_record *records, size_t count,
                      struct error *error);

/* Commits the sides so far. */
bool class_writer_commit(struct class_writer *writer, struct error *error);

#endif
