/* Classes as rows of the table class_rows. */
#ifndef OCTDB_CATALOG_ROWS_CLASS_ROWS_H
#define OCTDB_CATALOG_ROWS_CLASS_ROWS_H

#include "catalog/file/database.h"
#include "geometry/class.h"
#include "number/census.h"

/* The columns of the table. */
enum {
    ROW_D,
    ROW_IDX,
    ROW_BOX,
    ROW_VERTEX1,
    ROW_VERTEX2,
    ROW_VERTEX3,
    ROW_OMEGA,
    ROW_K1,
    ROW_OTHER_K,
    ROW_NORMAL,
    CLASS_ROW_VALUES
};
_Static_assert(CLASS_ROW_VALUES <= MAX_ROW_VALUES, "a class fits in a row");

void class_row_encode(const struct class_record *record, int64_t values[CLASS_ROW_VALUES]);

/* The classes of one side, in label order. Zero-initialised, it is empty. */
struct side_classes {
    int64_t d; /* 0 unless a side has been read whole */
    struct class_record *records;
    struct census census; /* counted from the records */
};

/* Reads an odd, covered side in place of the one before. Nothing is taken on trust: a row must pass
 * class_check() and follow the one before it, and the side must pass census_check(). So success
 * means that the records are exactly the classes of that side. Call side_classes_clear() even after
 * a failure. */
bool side_classes_read(struct side_classes *side, const struct database *database, int64_t d,
                       struct error *error);
void side_classes_clear(struct side_classes *side);

/* The idx of the side's class that class_from_frame() has made. */
int32_t side_classes_idx(const struct side_classes *side, const struct class_record *record);

#endif
