#include "write/report.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "write/notation.h"

#define NAME_WIDTH 14
#define LINE_WIDTH 80

int report_figures(const struct report *report, const struct figure **figures)
{
    const struct description *description = report->description;
    *figures = report->orbit ? description->orbit.images : &description->vertices;
    return report->orbit ? description->orbit.omega : 1;
}

static struct figure dual_cube(const struct description *description)
{
    return frame_dual_cube(&description->span.frame, figure_centre(&description->vertices));
}

static struct text k_values(const struct description *description)
{
    int32_t k[FACE_PAIRS];
    for (int i = 0; i < FACE_PAIRS; i++)
        k[i] = (int32_t)description->faces[i].k; /* k divides d, which is below 2^31 */
    return notation_k_values(k);
}

static struct text volume(const struct description *description)
{
    return ehrhart_coefficient(&description->ehrhart, 3);
}

static struct figure frame_rows(const struct description *description)
{
    const struct point *rows = description->span.rows;
    return (struct figure){3, {rows[0], rows[1], rows[2]}};
}

static double side(const struct description *description)
{
    return sqrt((double)description->regular.side_squared);
}

static void write_name(struct output *output, const char *name)
{
    output_format(output, "%-*s", NAME_WIDTH, name);
}

static void write_line(struct output *output, const char *name, const char *value)
{
    write_name(output, name);
    output_format(output, "%s\n", value);
}

/* As many points a line as fit. */
static void write_points(struct output *output, const char *name, const struct figure *figure)
{
    write_name(output, name);
    size_t column = NAME_WIDTH;
    for (int i = 0; i < figure->count; i++) {
        const struct text point = notation_point(figure->points[i]);
        if (i > 0 && column + 1 + strlen(point.chars) > LINE_WIDTH) {
            output_text(output, "\n");
            write_name(output, "");
            column = NAME_WIDTH;
        }
        output_format(output, "%s%s", column > NAME_WIDTH ? " " : "", point.chars);
        column += strlen(point.chars) + (column > NAME_WIDTH);
    }
    output_text(output, "\n");
}

static void write_octahedron(const struct description *description, struct output *output)
{
    write_line(output, "k-values", k_values(description).chars);
    for (int i = 0; i < FACE_PAIRS; i++) {
        const struct face *face = &description->faces[i];
        write_name(output, i == 0 ? "face normals" : "");
        output_format(output, "%s with k = %" PRId64 "\n", notation_point(face->normal).chars,
                      face->k);
    }
    const struct figure cube = dual_cube(description);
    write_points(output, "dual cube", &cube);
}

static void write_class(const struct report *report, struct output *output)
{
    write_name(output, "label");
    if (report->record != NULL)
        output_format(output, "%s\n", notation_label(report->record).chars);
    else
        output_format(output, "unknown: %s\n", report->why_no_label);
    const int64_t dilation = report->description->dilation;
    write_name(output, "dilation");
    output_format(output, "%" PRId64 "%s\n", dilation, dilation == 1 ? " (irreducible)" : "");
}

static void write_counts(const struct report *report, struct output *output)
{
    const struct orbit *orbit = &report->description->orbit;
    const struct cube_orbit *cube = &report->description->cube_orbit;
    write_line(output, "omega", wide_text(orbit->omega).chars);
    write_line(output, "orientations", wide_text(orbit_orientations(orbit)).chars);
    write_line(output, "alpha0", wide_text(cube->alpha0).chars);
    write_line(output, "alpha", wide_text(cube->alpha).chars);
    write_line(output, "beta", wide_text(cube->beta).chars);
    write_line(output, "gamma", wide_text(cube->gamma).chars);
    write_name(output, "N(O,k)");
    output_format(output, "%s copies in {0..k}^3, for k >= %" PRId64 "\n",
                  notation_polynomial(orbit).chars, orbit->box.x);
    if (report->grid >= 0)
        output_format(output, "%-*s %s\n", NAME_WIDTH - 1,
                      text_format("N(O,%" PRId64 ")", report->grid).chars,
                      wide_text(orbit_copies(orbit, point_diagonal(report->grid))).chars);
}

/* As computer algebra systems read it: 36*t^3 + 9*t^2 - t + 1. */
static struct text polynomial(const struct ehrhart *ehrhart)
{
    struct text text = {""};
    for (int power = ehrhart->degree; power >= 1; power--) {
        const struct text coefficient = ehrhart_coefficient(ehrhart, power);
        const bool negative = ehrhart->sixths[power] < 0;
        const char *size = coefficient.chars + negative;
        if (ehrhart->sixths[power] == 0)
            continue;
        if (power < ehrhart->degree)
            text_append(&text, negative ? " - " : " + ");
        if (strcmp(size, "1") != 0)
            text_append(&text, "%s*", size);
        text_append(&text, "t");
        if (power > 1)
            text_append(&text, "^%d", power);
    }
    text_append(&text, " + 1");
    return text;
}

/* How the figure lies in the lattice. */
static void write_lattice(const struct description *description, struct output *output)
{
    if (description->is_solid) {
        const struct figure rows = frame_rows(description);
        const struct rotation *rotation = &description->rotation;
        write_points(output, "frame", &rows);
        write_line(output, "Sigma", wide_text(rotation->sigma).chars);
        write_name(output, "rotation");
        if (rotation->sigma == 1)
            output_text(output, "0 degrees, with no axis\n");
        else
            output_format(output, "%.6g degrees about %s\n", rotation->degrees,
                          notation_point(rotation->axis).chars);
    } else {
        write_name(output, "plane normal");
        output_format(output, "%s with d = %" PRId64 "\n",
                      notation_point(description->normal.vector).chars, description->normal.d);
    }
    const struct lattice_points points = ehrhart_points(&description->ehrhart);
    write_line(output, "Ehrhart", polynomial(&description->ehrhart).chars);
    write_name(output, "points");
    output_format(output, "%s lattice points: %s interior, %s on the boundary\n",
                  wide_text(points.all).chars, wide_text(points.interior).chars,
                  wide_text(points.boundary).chars);
}

bool report_text(const struct report *report, struct output *output, struct error *error)
{
    const struct description *description = report->description;
    const struct orbit *orbit = &description->orbit;
    const bool is_octahedron = description->regular.shape == SHAPE_OCTAHEDRON;
    write_line(output, "shape", shapes[description->regular.shape].full_name);
    if (is_octahedron)
        write_class(report, output);
    const struct text exact_side = notation_root(description->regular.side_squared);
    write_name(output, "side");
    output_text(output, exact_side.chars);
    if (strchr(exact_side.chars, '(') != NULL)
        output_format(output, ", about %.4f", side(description));
    output_text(output, "\n");
    if (is_octahedron)
        write_line(output, "volume", volume(description).chars);
    write_line(output, "box", notation_box(orbit->box).chars);
    write_points(output, "vertices", &description->vertices);
    if (is_octahedron)
        write_octahedron(description, output);
    write_counts(report, output);
    for (int i = 0; report->orbit && i < orbit->omega; i++)
        write_points(output, text_format("image %d", i + 1).chars, &orbit->images[i]);
    write_lattice(description, output);
    if (description->is_solid && !is_octahedron) { /* last, so that no other line moves */
        write_class(report, output);
        write_line(output, "volume", volume(description).chars);
    }
    if (description->is_solid)
        write_line(output, "quaternion", notation_tuple(description->tuple).chars);
    return output_check(output, error);
}

static void add_number(struct json *json, const char *name, int128 value)
{
    json_add(json, name, CELL_NUMBER, wide_text(value).chars);
}

static void add_normal(struct json *json, struct point normal)
{
    const struct point sizes = point_sizes(normal);
    add_number(json, "a", sizes.at[0]);
    add_number(json, "b", sizes.at[1]);
    add_number(json, "c", sizes.at[2]);
}

static void add_class(struct json *json, const struct report *report)
{
    const struct description *description = report->description;
    if (report->record != NULL) {
        json_add(json, "label", CELL_TEXT, notation_label(report->record).chars);
        add_number(json, "idx", report->record->idx);
    } else {
        json_add(json, "label", CELL_NULL, "");
        json_add(json, "label_note", CELL_TEXT, report->why_no_label);
    }
    add_number(json, "d", description->d);
    add_number(json, "dilation", description->dilation);
    json_add(json, "volume", CELL_TEXT, volume(description).chars);
}

static void add_octahedron(struct json *json, const struct description *description)
{
    add_normal(json, description->faces[0].normal);
    json_add(json, "k_values", CELL_LIST, k_values(description).chars);
    for (int i = 0; i < FACE_PAIRS; i++) {
        struct json face = {0};
        add_number(&face, "k", description->faces[i].k);
        add_normal(&face, description->faces[i].normal);
        json_add(&face, "normal", CELL_LIST, notation_point(description->faces[i].normal).chars);
        json_append(json, "faces", &face);
    }
    const struct figure cube = dual_cube(description);
    json_add(json, "dual_cube", CELL_LIST, notation_figure(&cube).chars);
}

static void add_counts(struct json *json, const struct report *report)
{
    const struct orbit *orbit = &report->description->orbit;
    const struct cube_orbit *cube = &report->description->cube_orbit;
    add_number(json, "omega", orbit->omega);
    add_number(json, "orientations", orbit_orientations(orbit));
    add_number(json, "alpha0", cube->alpha0);
    json_add(json, "alpha", CELL_COUNT, wide_text(cube->alpha).chars);
    json_add(json, "beta", CELL_COUNT, wide_text(cube->beta).chars);
    json_add(json, "gamma", CELL_COUNT, wide_text(cube->gamma).chars);
    json_add(json, "polynomial", CELL_TEXT, notation_polynomial(orbit).chars);
    if (report->grid >= 0) {
        add_number(json, "grid", report->grid);
        json_add(json, "count", CELL_COUNT,
                 wide_text(orbit_copies(orbit, point_diagonal(report->grid))).chars);
    }
}

static void add_lattice(struct json *json, const struct description *description)
{
    if (description->is_solid) {
        const struct figure rows = frame_rows(description);
        const struct rotation *rotation = &description->rotation;
        json_add(json, "frame", CELL_LIST, notation_figure(&rows).chars);
        add_number(json, "sigma", rotation->sigma);
        json_add(json, "rotation_angle", CELL_NUMBER, notation_real(rotation->degrees).chars);
        json_add(json, "rotation_axis", rotation->sigma == 1 ? CELL_NULL : CELL_LIST,
                 notation_point(rotation->axis).chars);
    } else {
        json_add(json, "normal", CELL_LIST, notation_point(description->normal.vector).chars);
        add_normal(json, description->normal.vector);
        add_number(json, "d", description->normal.d);
    }
    const struct lattice_points points = ehrhart_points(&description->ehrhart);
    json_add(json, "ehrhart", CELL_LIST, ehrhart_list(&description->ehrhart).chars);
    json_add(json, "lattice_points", CELL_COUNT, wide_text(points.all).chars);
    json_add(json, "interior_points", CELL_COUNT, wide_text(points.interior).chars);
    json_add(json, "boundary_points", CELL_COUNT, wide_text(points.boundary).chars);
}

struct json report_object(const struct report *report)
{
    const struct description *description = report->description;
    const struct orbit *orbit = &description->orbit;
    const uint64_t side_squared = description->regular.side_squared;
    struct json json = {0};
    json_add(&json, "kind", CELL_TEXT, shapes[description->regular.shape].name);
    if (description->is_solid)
        add_class(&json, report);
    if (description->regular.shape == SHAPE_OCTAHEDRON)
        add_octahedron(&json, description);
    json_add(&json, "side", CELL_NUMBER, notation_real(side(description)).chars);
    json_add(&json, "side_exact", CELL_TEXT, notation_root(side_squared).chars);
    json_add(&json, "side_squared", CELL_COUNT, wide_text(side_squared).chars);
    add_number(&json, "m", orbit->box.x);
    json_add(&json, "box", CELL_LIST,
             notation_point((struct point){{orbit->box.x, orbit->box.y, orbit->box.z}}).chars);
    json_add(&json, "vertices", CELL_LIST, notation_figure(&description->vertices).chars);
    add_counts(&json, report);
    for (int i = 0; report->orbit && i < orbit->omega; i++)
        json_append_cell(&json, "orbit", CELL_LIST, notation_figure(&orbit->images[i]).chars);
    add_lattice(&json, description);
    if (description->is_solid)
        json_add(&json, "quaternion", CELL_LIST, notation_tuple(description->tuple).chars);
    return json;
}
