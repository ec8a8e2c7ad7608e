/* How the program writes its mathematical objects. Lists are valid JSON. */
#ifndef OCTDB_WRITE_NOTATION_H
#define OCTDB_WRITE_NOTATION_H

#include "geometry/class.h"
#include "geometry/orbit.h"
#include "support/text.h"

struct text notation_label(const struct class_record *record); /* d13.2 */
struct text notation_box(struct box box);                      /* 26x24x24 */
struct text notation_point(struct point point);                /* [0,12,12] */
struct text notation_figure(const struct figure *figure);      /* [[0,12,12],...] */
struct text notation_k_values(const int32_t k[FACE_PAIRS]);    /* [1,13], from the ascending four */
struct text notation_tuple(const int64_t tuple[4]);            /* [5,3,2,1] */
struct text notation_root(uint64_t square);                    /* 13*sqrt(2) */
struct text notation_polynomial(const struct orbit *orbit);    /* N(O,k), as 6(k-23)^2(k-25) */

/* The length of a text before its first sign for times, as in the box 3x8x5, or all of it. */
size_t notation_before_times(const char *text);

/* With 15 significant digits, or with 16 or 17 if fewer would read back as another double. It
 * is the same in every locale. */
struct text notation_real(double value);

#endif
