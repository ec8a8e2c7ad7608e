#include "draw/plot.h"

#include <math.h>

#include "draw/titles.h"

/* The frame, in pixels. It is PLOT_COLUMNS wide. */
#define TOP 10.0
#define HEIGHT 340.0
#define BOTTOM (TOP + HEIGHT)

#define TICKS 9
#define MAX_TICKS 32
#define MAX_DOTS 60 /* up to so many terms, each has a dot */
#define CURVE "#2a6fb8"

/* The limits are the integrals of docs/figures.md. The error of each is one in its last digit. */
static const struct limit {
    double value, error;
} limits[] = {
    [SHAPE_OCTAHEDRON] = {0.01835075, 1e-8}, [SHAPE_CUBE] = {0.0224976, 1e-7},
    [SHAPE_TETRAHEDRON] = {0.0600767, 1e-7}, [SHAPE_TRIANGLE] = {0.203941, 1e-6},
    [SHAPE_SQUARE] = {0.121399, 1e-6},       [SHAPE_HEXAGON] = {0.025493, 1e-6},
};
_Static_assert(COUNT_OF(limits) == SHAPE_COUNT, "each shape has a limit");

struct axis {
    double low, high;
    bool logarithmic;
};

/* From 0 at the low end to 1 at the high end. */
static double share(struct axis axis, double value)
{
    return axis.logarithmic ? log(value / axis.low) / log(axis.high / axis.low)
                            : (value - axis.low) / (axis.high - axis.low);
}

/* Over three decades or more, a linear axis would squeeze all that happens into its start. */
static struct axis n_axis(const struct plot *plot)
{
    return (struct axis){(double)plot->first, (double)plot->last, plot->last >= 1000 * plot->first};
}

void plot_add(struct plot *plot, int64_t n, int128 count)
{
    const double divisor = pow((double)n, 5) * (shape_is_solid(plot->shape) ? 1 : log((double)n));
    if (count == 0 || divisor == 0)
        return;
    const struct plot_sample sample = {n, (double)count / divisor};
    const long column = lround(PLOT_COLUMNS * share(n_axis(plot), (double)n));
    if (plot->lowest[column].n == 0 || sample.value < plot->lowest[column].value)
        plot->lowest[column] = sample;
    if (plot->highest[column].n == 0 || sample.value > plot->highest[column].value)
        plot->highest[column] = sample;
}

struct chart {
    struct axis n, value;
    bool shows_limit;
    double left; /* of the frame */
};

/* The axis is fitted to the data. It stretches to the limit too, unless that would leave the data
 * less than a quarter of the height, or show more digits of the limit than are known. */
static void fit_values(struct chart *chart, const struct plot *plot)
{
    double low = INFINITY, high = 0;
    for (int i = 0; i <= PLOT_COLUMNS; i++)
        if (plot->lowest[i].n != 0) {
            low = fmin(low, plot->lowest[i].value);
            high = fmax(high, plot->highest[i].value);
        }
    const double limit = limits[plot->shape].value, whole = fmax(high, limit) - fmin(low, limit);
    chart->shows_limit = whole <= 4 * (high - low) && whole >= 50 * limits[plot->shape].error;
    if (chart->shows_limit) {
        low = fmin(low, limit);
        high = fmax(high, limit);
    }
    /* The margin below has room for the note on the limit. A span below 1e-13 would show the
     * rounding of a double. */
    const double span = high > low ? fmax(high - low, 1e-13) : high, ratio = high / low;
    chart->value = ratio > 5 ? (struct axis){low / pow(ratio, 0.09), high * pow(ratio, 0.03), true}
                             : (struct axis){low - 0.09 * span, high + 0.03 * span, false};
}

static struct spot spot_of(const struct chart *chart, double n, double value)
{
    return (struct spot){chart->left + PLOT_COLUMNS * share(chart->n, n),
                         BOTTOM - HEIGHT * share(chart->value, value)};
}

struct ticks {
    int count;
    double values[MAX_TICKS];
    int decimals; /* how many are needed to tell the values apart */
};

/* Ticks stand at round values. On a linear axis they are at least `finest` apart. A logarithmic
 * axis has them at 1, 2, 5, 10, ..., or only at the powers of ten if it is long. */
static struct ticks ticks_of(struct axis axis, double finest)
{
    struct ticks ticks = {0};
    const double step =
        svg_round_step(axis.logarithmic ? axis.low : fmax(finest, (axis.high - axis.low) / TICKS));
    ticks.decimals = (int)fmax(0, ceil(-log10(step) - 1e-9));
    const bool decades = axis.logarithmic && axis.high > 300 * axis.low;
    const double first = ceil(axis.low / step);
    double value = decades ? pow(10, ceil(log10(axis.low))) : first * step;
    while (value <= axis.high && ticks.count < MAX_TICKS) {
        ticks.values[ticks.count++] = value;
        value = !axis.logarithmic ? (first + ticks.count) * step
                : decades         ? 10 * value
                                  : svg_round_step(1.5 * value);
    }
    return ticks;
}

/* From 10000 on, a logarithmic axis has powers: 10⁴. */
static struct text typeset_n(struct axis axis, double n)
{
    static const char *const powers[] = {"⁴", "⁵", "⁶", "⁷"};
    _Static_assert(MAX_COUNT_N < 100000000, "each power has its exponent");
    return axis.logarithmic && n >= 1e4 ? text_format("10%s", powers[lround(log10(n)) - 4])
                                        : text_format("%.0f", n);
}

static void draw_axes(struct output *output, const struct chart *chart, const struct ticks *values,
                      const char *quotient)
{
    const double left = chart->left, right = left + PLOT_COLUMNS;
    for (int i = 0; i < values->count; i++) {
        const double y = spot_of(chart, chart->n.low, values->values[i]).y;
        svg_line(output, (struct spot){left, y}, (struct spot){right, y},
                 "stroke=\"" SVG_GRID "\"");
        svg_text(output, (struct spot){left - 7, y}, "text-anchor=\"end\"",
                 text_format("%.*f", values->decimals, values->values[i]).chars);
    }
    const struct ticks ns = ticks_of(chart->n, 1);
    for (int i = 0; i < ns.count; i++) {
        const double x = spot_of(chart, ns.values[i], chart->value.low).x;
        svg_line(output, (struct spot){x, TOP}, (struct spot){x, BOTTOM},
                 "stroke=\"" SVG_GRID "\"");
        svg_text(output, (struct spot){x, BOTTOM + 15}, SVG_CENTRED,
                 typeset_n(chart->n, ns.values[i]).chars);
    }
    output_format(output,
                  "<rect x=\"%.1f\" y=\"%.0f\" width=\"%d\" height=\"%.0f\" fill=\"none\" "
                  "stroke=\"" SVG_FRAME "\"/>\n",
                  left, TOP, PLOT_COLUMNS, HEIGHT);
    svg_text(output, (struct spot){(left + right) / 2, BOTTOM + 37},
             SVG_CENTRED " font-size=\"14\"", chart->n.logarithmic ? "n (logarithmic)" : "n");
    svg_text(output, (struct spot){-(TOP + BOTTOM) / 2, 13},
             SVG_CENTRED " font-size=\"14\" transform=\"rotate(-90)\"",
             text_format("%s%s", quotient, chart->value.logarithmic ? " (logarithmic)" : "").chars);
}

/* The key is in the margin under the data. Without a line, an arrow says where the limit lies. */
static void draw_limit(struct output *output, const struct chart *chart, enum shape shape)
{
    const char *dashes = "stroke=\"" SVG_ACCENT "\" stroke-width=\"1.3\" stroke-dasharray=\"6 5\"";
    const double y = spot_of(chart, chart->n.low, limits[shape].value).y;
    const char *arrow = y > BOTTOM ? " ↓" : y < TOP ? " ↑" : "";
    const char *name = shape_is_solid(shape) ? "limit" : "conjectured limit";
    const struct text note = text_format("%s ≈ %.7g%s", name, limits[shape].value, arrow);
    const struct spot key = {chart->left + 8, BOTTOM - 12};
    const double sample = chart->shows_limit ? 35 : 0;
    output_format(output,
                  "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.0f\" fill=\"white\"/>\n",
                  key.x - 4, key.y - SVG_LINE / 2, sample + svg_width(note.chars) + 8, SVG_LINE);
    svg_text(output, (struct spot){key.x + sample, key.y}, "fill=\"" SVG_ACCENT "\"", note.chars);
    if (chart->shows_limit) {
        svg_line(output, (struct spot){chart->left, y},
                 (struct spot){chart->left + PLOT_COLUMNS, y}, dashes);
        svg_line(output, key, (struct spot){key.x + sample - 7, key.y}, dashes);
    }
}

static void draw_sample(struct output *output, const struct chart *chart, struct plot_sample sample)
{
    const struct spot spot = spot_of(chart, (double)sample.n, sample.value);
    output_format(output, "%.1f,%.1f ", spot.x, spot.y);
}

static void draw_curve(struct output *output, const struct chart *chart, const struct plot *plot)
{
    output_text(output,
                "<polyline fill=\"none\" stroke=\"" CURVE "\" stroke-width=\"1.8\" points=\"");
    for (int i = 0; i <= PLOT_COLUMNS; i++) {
        const struct plot_sample low = plot->lowest[i], high = plot->highest[i];
        if (low.n != 0)
            draw_sample(output, chart, low.n < high.n ? low : high);
        if (low.n != high.n)
            draw_sample(output, chart, low.n < high.n ? high : low);
    }
    output_text(output, "\"/>\n");
    for (int i = 0; plot->last - plot->first < MAX_DOTS && i <= PLOT_COLUMNS; i++)
        if (plot->lowest[i].n != 0) {
            const struct spot spot =
                spot_of(chart, (double)plot->lowest[i].n, plot->lowest[i].value);
            output_format(output,
                          "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"2.6\" fill=\"" CURVE "\"/>\n",
                          spot.x, spot.y);
        }
}

bool plot_write(const struct plot *plot, bool bare, struct output *output, struct error *error)
{
    struct chart chart = {.n = n_axis(plot)};
    fit_values(&chart, plot);
    const struct ticks values = ticks_of(chart.value, 0);
    chart.left = 36 + svg_width(text_format("%.*f", values.decimals, chart.value.high).chars);
    const double overhang = svg_width(typeset_n(chart.n, chart.n.high).chars) / 2;

    svg_begin(output,
              &(struct svg_page){.size = {chart.left + PLOT_COLUMNS + overhang + 4, BOTTOM + 50},
                                 .title = titles_plot(plot->shape, plot->first, plot->last),
                                 .bare = bare});
    draw_axes(output, &chart, &values, shape_is_solid(plot->shape) ? "a(n)/n⁵" : "a(n)/(n⁵ ln n)");
    draw_limit(output, &chart, plot->shape);
    draw_curve(output, &chart, plot);
    return svg_end(output, error);
}
