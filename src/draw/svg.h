/* What the drawings and the plot share. Texts are UTF-8 and are written as they are, so they must
 * be free of markup. Sizes are in pixels, of which a page of print is about 640 wide. */
#ifndef OCTDB_DRAW_SVG_H
#define OCTDB_DRAW_SVG_H

#include "support/text.h"
#include "write/output.h"

#define SVG_INK "#16324f"
#define SVG_GRID "#d0d5db"
#define SVG_FRAME "#7b8591"
#define SVG_ACCENT "#b0451c"
#define SVG_GLASS "#1d7a55"
#define SVG_NOTE "#4d5560"

#define SVG_FONT 13.0
#define SVG_LINE 16.0 /* the height of a line of text */

#define SVG_CENTRED "text-anchor=\"middle\""
#define DEGREE (3.14159265358979323846 / 180)

/* A place in the picture; y grows downwards. */
struct spot {
    double x, y;
};

/* A picture, with a title above it and a caption below unless it is bare. Either is broken
 * into lines if it is wider than the picture. */
struct svg_page {
    struct spot size; /* of the picture alone */
    struct text title, caption;
    bool bare;
};

/* Whatever is drawn after this has its origin at the top left corner of the picture. */
void svg_begin(struct output *output, const struct svg_page *page);
bool svg_end(struct output *output, struct error *error);

/* `style` is a list of attributes. A text has the middle of its height at the spot. */
void svg_line(struct output *output, struct spot from, struct spot to, const char *style);
void svg_text(struct output *output, struct spot at, const char *style, const char *text);

/* The width of a text at the size SVG_FONT in DejaVu Sans, the widest of the usual fonts. */
double svg_width(const char *text);

/* The least of 1, 2, 5, 10, 20, ... times a power of ten that is at least `least` > 0. */
double svg_round_step(double least);

#endif
