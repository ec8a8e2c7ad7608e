#include "cli/describe.h"

#include "draw/drawing.h"
#include "draw/off.h"

bool describe_read_options(const struct options *options, struct report *report,
                           struct error *error)
{
    enum shape shape = SHAPE_OCTAHEDRON;
    struct drawing_options drawing;
    report->grid = -1;
    report->orbit = options_has(options, OPTION_ORBIT);
    return options_shape(options, &shape, error) &&
           options_drawing(options, shape, &drawing, error) &&
           options_number(options, OPTION_GRID, (struct range){0, MAX_FIGURE_GRID}, &report->grid,
                          error);
}

bool describe(const struct request *request, const struct report *report, struct error *error)
{
    struct output *output = request->output;
    if (request->format == FORMAT_TEXT)
        return report_text(report, output, error);
    if (request->format == FORMAT_JSON) {
        struct json json = report_object(report);
        return json_write_document(&json, output, error);
    }
    if (report->grid >= 0)
        return FAIL_USAGE(error, "a picture has no count; drop --grid, or choose text or json");
    const enum shape shape = report->description->regular.shape;
    if (request->format == FORMAT_SVG) {
        struct drawing_options drawing;
        return options_drawing(request->options, shape, &drawing, error) &&
               drawing_figure(report, &drawing, output, error);
    }
    const struct figure *figures;
    const int count = report_figures(report, &figures);
    return off_write(figures, count, shape, output, error);
}
