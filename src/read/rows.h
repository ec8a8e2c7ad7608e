/* Cuts pasted text into rows, each of which may hold a point. A row ends at a bracket, a line end,
 * a semicolon, or a word after three numbers. Its cells are its last numbers with no word between
 * them. A word with three letters together is called prose, to tell it from a short label such as
 * P1. So "7 top 0 1 1" has four numbers, three cells, and one word, which is prose. */
#ifndef OCTDB_READ_ROWS_H
#define OCTDB_READ_ROWS_H

#include "geometry/figure.h"
#include "read/pasted.h"

#define MAX_DEPTH 16 /* of the brackets around a point */
#define LETTERS "abcdefghijklmnopqrstuvwxyzX?^"
#define DELIMITERS ",;&|\t" /* between the fields of a table, if blanks alone are not */
#define SEPARATORS " \t,|&$=:~<>\"'`TU"

/* A number, or what stands in the place of one, such as 1/2, 10^3 or NaN. */
struct numeral {
    struct stretch span;
    const char *flaw; /* why it is no coordinate, or NULL */
    int64_t value;
    bool both_signs;
    enum { PLAIN, DECIMAL, LIKE_THOUSANDS, STYLES } style; /* 3, 3.0 and 3.000 */
};

struct row {
    struct stretch span;
    struct numeral *cells;
    int width;                 /* how many cells it has */
    int numbers, words, prose; /* how many of each; the words include the prose */
    int depth;                 /* the brackets around it */
    bool taken;                /* whether it was read as points */

    /* If the row is the only point on its line, this is the wordiest thing on that line: nothing
     * but numbers, a short word, prose, or two words of prose before the point. The wordier the
     * line, the likelier it is a title or a remark. */
    enum kind { NUMBER, WORD, PROSE, SENTENCE } beside;

    /* What touches any of the brackets around it. */
    const struct numeral *prefix; /* a number before them: an index, or else a factor */
    struct stretch arithmetic;
    bool opposite; /* whether ± stands before them, so that the negative point is meant too */
    bool transposed;
};

struct rows {
    struct row *all, *end;
    struct numeral *cells;
    struct stretch unpaired; /* a bracket which shows that a list was cut off, if any */
};

/* Free `all` and `cells` afterwards, even after a failure. */
bool rows_cut(const struct pasted *pasted, struct rows *rows, struct error *error);

/* The points that three cells stand for: none if one is flawed, and up to 8 with both signs. */
struct figure rows_points(const struct numeral cells[3], const char *order, bool opposite);

/* Goes back from `at` over the characters of a set, but not before `text`. */
const char *skip_back(const char *set, const char *text, const char *at);

#endif
