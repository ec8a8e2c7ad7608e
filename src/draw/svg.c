#include "draw/svg.h"

#include <math.h>
#include <string.h>

#define TITLE_FONT 15.0
#define CAPTION_FONT 11.5
#define LEADING 1.35        /* the height of a line, in multiples of its font's size */
#define LEAST_MEASURE 360.0 /* lines may be this long even if the picture is narrower */
#define MAX_LINES 8         /* enough for the longest text at that measure */

/* A title or caption, broken into lines. */
struct paragraph {
    int count;
    struct text lines[MAX_LINES];
    double font;
    struct spot size; /* with its margins */
};

/* The length of the first line of a text that may be `measure` wide at the size SVG_FONT. A line
 * ends at a space. The end of a clause is preferred if it fills half the line, and a semicolon more
 * than a comma. */
static int first_line(const char *text, double measure)
{
    int best = (int)strlen(text);
    double best_worth = 0;
    for (int end = 1; text[end - 1] != '\0'; end++) {
        if (text[end] != ' ' && text[end] != '\0')
            continue;
        const double filled = svg_width(text_format("%.*s", end, text).chars) / measure;
        const double worth = filled + (text[end] == '\0'             ? 1
                                       : text[end - 1] == ';'        ? 0.7
                                       : strchr(",:", text[end - 1]) ? 0.5
                                                                     : 0);
        if (filled <= 1 && worth > best_worth) {
            best = end;
            best_worth = worth;
        }
    }
    return best;
}

static struct paragraph break_lines(const char *text, double font, double measure)
{
    struct paragraph paragraph = {.font = font};
    while (*text != '\0') {
        const int length = paragraph.count + 1 < MAX_LINES
                               ? first_line(text, (measure - SVG_LINE) * SVG_FONT / font)
                               : (int)strlen(text);
        const struct text line = text_format("%.*s", length, text);
        paragraph.lines[paragraph.count++] = line;
        paragraph.size.x =
            fmax(paragraph.size.x, svg_width(line.chars) * font / SVG_FONT + SVG_LINE);
        paragraph.size.y = round((paragraph.count * LEADING + 0.9) * font);
        text += length + (text[length] == ' ');
    }
    return paragraph;
}

/* `top` is the middle of the paragraph's upper edge. */
static void draw_paragraph(struct output *output, const struct paragraph *paragraph,
                           struct spot top, const char *colour)
{
    const struct text style =
        text_format(SVG_CENTRED " font-size=\"%g\" fill=\"%s\"", paragraph->font, colour);
    for (int i = 0; i < paragraph->count; i++) {
        const double down = (0.45 + (i + 0.5) * LEADING) * paragraph->font;
        svg_text(output, (struct spot){top.x, top.y + down}, style.chars,
                 paragraph->lines[i].chars);
    }
}

/* The view box starts above and left of the picture, by as much as title and caption need. */
void svg_begin(struct output *output, const struct svg_page *page)
{
    const double measure = fmax(page->size.x, LEAST_MEASURE);
    const struct paragraph title =
        break_lines(page->bare ? "" : page->title.chars, TITLE_FONT, measure);
    const struct paragraph caption =
        break_lines(page->bare ? "" : page->caption.chars, CAPTION_FONT, measure);
    const double left = fmin(0, floor((page->size.x - fmax(title.size.x, caption.size.x)) / 2));
    const double top = 0 - title.size.y, width = ceil(page->size.x - 2 * left);
    const double height = ceil(title.size.y + page->size.y + caption.size.y);
    output_format(output,
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" "
                  "viewBox=\"%.0f %.0f %.0f %.0f\" font-family=\"sans-serif\" font-size=\"%g\" "
                  "stroke-linecap=\"round\" stroke-linejoin=\"round\">\n",
                  width, height, left, top, width, height, SVG_FONT);
    if (!page->bare)
        output_format(output, "<title>%s</title>\n", page->title.chars);
    output_format(output, "<path d=\"M%.0f %.0fh%.0fv%.0fh-%.0fz\" fill=\"white\"/>\n", left, top,
                  width, height, width);
    draw_paragraph(output, &title, (struct spot){page->size.x / 2, top}, "black");
    draw_paragraph(output, &caption, (struct spot){page->size.x / 2, page->size.y}, SVG_NOTE);
}

bool svg_end(struct output *output, struct error *error)
{
    output_text(output, "</svg>\n");
    return output_check(output, error);
}

void svg_line(struct output *output, struct spot from, struct spot to, const char *style)
{
    output_format(output, "<line x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\" %s/>\n", from.x,
                  from.y, to.x, to.y, style);
}

/* Not every renderer knows dominant-baseline, so the baseline is put 4 below the middle. */
void svg_text(struct output *output, struct spot at, const char *style, const char *text)
{
    output_format(output, "<text x=\"%.1f\" y=\"%.1f\" %s>%s</text>\n", at.x, at.y + 4, style,
                  text);
}

double svg_width(const char *text)
{
    double ems = 0;
    for (; *text != '\0'; text++) {
        const unsigned char byte = (unsigned char)*text;
        if (byte >= 0xC0) /* a symbol such as the sign for times, whose later bytes add nothing */
            ems += 0.84;
        else if (byte < 0x80)
            ems += strchr(" ,.:;", byte) ? 0.32 : strchr("()firlt", byte) ? 0.39 : 0.64;
    }
    return ems * SVG_FONT;
}

double svg_round_step(double least)
{
    const double power = pow(10, floor(log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}
