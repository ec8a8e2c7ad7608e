#include "query/sequence.h"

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
    {"A401864", 1, .kind = SEQUENCE_CLASSES},
    {"A031359", 1, .kind = SEQUENCE_ORIENTATIONS},
};

/* A reader that runs past its series prepares one this many times as long. */
#define GROWTH 8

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

struct need sequence_need(const struct sequence *sequence, int64_t last)
{
    return sequence->kind == SEQUENCE_COUNTS
               ? need_counts(sequence->shapes, integer_max(last - sequence->shift, 0))
               : need_classes(integer_max(2 * last - 1, 0));
}

int64_t sequence_last(const struct sequence *sequence, const struct coverage *coverage)
{
    if (sequence->kind != SEQUENCE_COUNTS)
        return (coverage->classes_upto + 1) / 2;
    int64_t upto = MAX_COUNT_N;
    for (enum shape shape = 0; shape < SHAPE_COUNT; shape++)
        if ((sequence->shapes & SHAPE_BIT(shape)) != 0)
            upto = integer_min(upto, coverage->counts_upto[shape]);
    return upto + sequence->shift;
}

int64_t sequence_limit(const struct sequence *sequence)
{
    struct coverage full = {.classes_upto = MAX_CLASS_D};
    for (enum shape shape = 0; shape < SHAPE_COUNT; shape++)
        full.counts_upto[shape] = shapes[shape].max_n;
    return sequence_last(sequence, &full);
}

bool sequence_term(struct sequence_reader *reader, int64_t n, int128 *term, struct error *error)
{
    const struct sequence *sequence = reader->sequence;
    const int64_t upto = sequence_need(sequence, n).last;
    if (sequence->kind != SEQUENCE_COUNTS) {
        struct side_classes side = {0};
        const bool ok = side_classes_read(&side, &reader->catalog->database, upto, error);
        *term = sequence->kind == SEQUENCE_CLASSES ? side.census.classes : side.census.orientations;
        side_classes_clear(&side);
        return ok;
    }

    if (reader->series.pieces == NULL || upto > reader->series.last) {
        const int64_t last =
            integer_min(n <= reader->likely_last ? reader->likely_last : GROWTH * n,
                        sequence_last(sequence, &reader->catalog->coverage));
        count_series_clear(&reader->series);
        if (!count_series_init(&reader->series, reader->catalog, sequence->shapes,
                               sequence_need(sequence, last).last, error))
            return false;
    }
    *term = count_series_at(&reader->series, upto) / sequence->divisor;
    return true;
}

void sequence_reader_clear(struct sequence_reader *reader)
{
    count_series_clear(&reader->series);
}
