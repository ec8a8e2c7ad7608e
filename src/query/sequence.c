#include "query/sequence.h"

#include <stdlib.h>
#include <string.h>

#include "catalog/rows/class_rows.h"
#include "support/bounds.h"

static const struct sequence sequences[] = {
    {"A178797", 1, SEQUENCE_COUNTS, SHAPE_BIT(SHAPE_OCTAHEDRON), .divisor = 1},
    {"A098928", 1, SEQUENCE_COUNTS, SHAPE_BIT(SHAPE_CUBE), .shift = 1, .divisor = 1},
    {"A103158", 1, SEQUENCE_COUNTS, SHAPE_BIT(SHAPE_TETRAHEDRON), .divisor = 2},
    {"A338791", 0, SEQUENCE_COUNTS, ALL_SOLIDS, .shift = 1, .divisor = 1},
    {"A102698", 1, SEQUENCE_COUNTS, SHAPE_BIT(SHAPE_TRIANGLE), .divisor = 1},
    {"A103501", 1, SEQUENCE_COUNTS, SHAPE_BIT(SHAPE_TRIANGLE), .divisor = 8},
    {"A334881", 0, SEQUENCE_COUNTS, SHAPE_BIT(SHAPE_SQUARE), .shift = 1, .divisor = 1},
    {"A338322", 0, SEQUENCE_COUNTS, SHAPE_BIT(SHAPE_HEXAGON), .shift = 1, .divisor = 1},
    {"A338323", 0, SEQUENCE_COUNTS, ALL_POLYGONS, .shift = 1, .divisor = 1},
    {"A334581", 0, SEQUENCE_COUNTS, SHAPE_BIT(SHAPE_TRIANGLE), .shift = 1, .divisor = 1,
     GRID_TETRAHEDRON},
    {"A269747", 0, SEQUENCE_COUNTS, SHAPE_BIT(SHAPE_TETRAHEDRON), .shift = 1, .divisor = 1,
     GRID_TETRAHEDRON},
    {"A334891", 0, SEQUENCE_COUNTS, SHAPE_BIT(SHAPE_SQUARE), .divisor = 1, GRID_TETRAHEDRON},
    {"A342353", 0, SEQUENCE_COUNTS, SHAPE_BIT(SHAPE_TRIANGLE), .divisor = 1, GRID_OCTAHEDRON},
    {"A401864", 1, .kind = SEQUENCE_CLASSES},
    {"A031359", 1, .kind = SEQUENCE_ORIENTATIONS},
};

const char *sequence_id(int i)
{
    return i < (int)COUNT_OF(sequences) ? sequences[i].id : NULL;
}

bool sequence_find(const char *id, const struct sequence **sequence, struct error *error)
{
    const char *digits = id + (*id != '\0' && strchr("AaBb", *id) != NULL);
    digits += strspn(digits, "0");
    for (size_t i = 0; i < COUNT_OF(sequences); i++) {
        const char *known = sequences[i].id + strspn(sequences[i].id, "A0");
        if (strcmp(digits, known) == 0) {
            *sequence = &sequences[i];
            return true;
        }
    }
    error_set(error, ERROR_USAGE, "octdb has no sequence '%.40s'; choose one of", id);
    for (size_t i = 0; i < COUNT_OF(sequences); i++)
        error_append(error, "%s %s", i == 0 ? "" : ",", sequences[i].id);
    return false;
}

static struct counting sequence_counting(const struct sequence *sequence, int64_t last)
{
    struct counting counting = {
        .shapes = sequence->shapes,
        .selection = selection_of_shape((enum shape)__builtin_ctz(sequence->shapes))};
    counting.selection.grid =
        (struct grid){.kind = sequence->grid, .n = integer_max(last - sequence->shift, 0)};
    return counting;
}

int64_t sequence_limit(const struct sequence *sequence)
{
    if (sequence->kind != SEQUENCE_COUNTS)
        return (MAX_CLASS_D + 1) / 2;
    return grid_limit(sequence->grid, shapes[__builtin_ctz(sequence->shapes)].max_n) +
           sequence->shift;
}

struct need sequence_need(const struct sequence *sequence, const struct catalog *catalog,
                          int64_t last)
{
    if (sequence->kind != SEQUENCE_COUNTS)
        return need_classes(integer_max(2 * last - 1, 0));
    const struct counting counting = sequence_counting(sequence, last);
    return count_need(catalog, &counting);
}

/* A need only grows with the index, so this is a binary search. */
int64_t sequence_last(const struct sequence *sequence, const struct catalog *catalog)
{
    const bool has_sums = sequence->kind == SEQUENCE_COUNTS && sequence->grid == GRID_CUBE &&
                          catalog_meets(catalog, need_counts(GRID_CUBE, sequence->shapes, 1));
    int64_t given = 0, lacking = sequence_limit(sequence) + 1;
    while (lacking - given > 1) {
        const int64_t n = (given + lacking) / 2;
        const struct need need = has_sums
                                     ? need_counts(GRID_CUBE, sequence->shapes, n - sequence->shift)
                                     : sequence_need(sequence, catalog, n);
        if (catalog_meets(catalog, need))
            given = n;
        else
            lacking = n;
    }
    return given;
}

bool sequence_prepare(struct sequence_reader *reader, int64_t last, struct error *error)
{
    reader->last = last;
    if (reader->sequence->kind != SEQUENCE_COUNTS)
        return true;
    struct counting counting = sequence_counting(reader->sequence, last);
    counting.watcher = reader->watcher;
    free(reader->counts);
    return count_series(reader->catalog, &counting, &reader->counts, error);
}

bool sequence_term(struct sequence_reader *reader, int64_t n, int128 *term, struct error *error)
{
    const struct sequence *sequence = reader->sequence;
    if (sequence->kind == SEQUENCE_COUNTS) {
        *term = reader->counts[integer_max(n - sequence->shift, 0)] / sequence->divisor;
        return true;
    }
    struct side_classes side = {0};
    const bool ok = side_classes_read(&side, &reader->catalog->database, 2 * n - 1, error);
    *term = sequence->kind == SEQUENCE_CLASSES ? side.census.classes : side.census.orientations;
    side_classes_clear(&side);
    return ok;
}

void sequence_reader_clear(struct sequence_reader *reader)
{
    free(reader->counts);
}
