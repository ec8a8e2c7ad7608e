/* No text here has more than 280 bytes, even with every number at its limit. */
#include "draw/titles.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "write/notation.h"

static struct text typeset_label(const struct class_record *record, int64_t t)
{
    struct text text = notation_label(record);
    if (t > 1)
        text_append(&text, " × %" PRId64, t);
    return text;
}

static struct text typeset_side(uint64_t side2)
{
    uint64_t rest;
    const int64_t root = integer_square_part(side2, &rest);
    struct text text = root > 1 || rest == 1 ? text_format("%" PRId64, root) : (struct text){""};
    if (rest > 1)
        text_append(&text, "√%" PRIu64, rest);
    return text;
}

static struct text typeset_box(struct box box)
{
    return text_format("%" PRId64 "×%" PRId64 "×%" PRId64, box.x, box.y, box.z);
}

/* Such as "equilateral triangles". A total of "triangles" would be a false one. */
static struct text typeset_shape(enum shape shape, bool plural)
{
    const struct shape_facts *facts = &shapes[shape];
    return text_format("%.*s%s", (int)(strlen(facts->full_name) - strlen(facts->name)),
                       facts->full_name, plural ? facts->plural : facts->name);
}

struct text titles_point(struct point point)
{
    return text_format("(%" PRId64 ",%" PRId64 ",%" PRId64 ")", point.at[0], point.at[1],
                       point.at[2]);
}

struct text titles_name(const struct specimen *specimen)
{
    return shape_is_solid(specimen->shape) ? typeset_label(specimen->record, specimen->i)
                                           : typeset_side((uint64_t)specimen->side2);
}

struct text titles_note(const struct specimen *specimen, const struct figure *copy)
{
    return copy != NULL ? text_format("at %s", titles_point(copy->points[0]).chars)
                        : typeset_box(specimen_box(specimen));
}

/* The bounds can cross, when no side meets two conditions at once. */
static struct text typeset_sides(const struct selection *selection)
{
    const struct text first = typeset_side((uint64_t)selection->first);
    const struct text last = typeset_side((uint64_t)selection->last);
    if (selection->first == selection->last)
        return text_format("side %s", first.chars);
    return selection->first < selection->last
               ? text_format("sides %s to %s", first.chars, last.chars)
               : text_format("a side of at least %s and at most %s", first.chars, last.chars);
}

static struct text typeset_grid(const struct grid *grid)
{
    const int64_t *at = grid->sides.at;
    if (grid->kind == GRID_BOX)
        return text_format("{0..%" PRId64 "}×{0..%" PRId64 "}×{0..%" PRId64 "}", at[0], at[1],
                           at[2]);
    return grid->kind == GRID_CUBE
               ? text_format("{0..%" PRId64 "}³", grid->n)
               : text_format("the %s grid of size %" PRId64,
                             grid->kind == GRID_TETRAHEDRON ? "tetrahedral" : "octahedral",
                             grid->n);
}

/* The title reads each field of the scope, and none of the figures that were found. Only one
 * condition is ever left unsaid: the widest range of sides, when a grid is the real bound. */
struct text titles_list(const struct list_scope *scope, int count)
{
    static const char *const sizes[] = {
        [ALL_SIZES] = "", [ONLY_IRREDUCIBLE] = "irreducible ", [ONLY_DILATED] = "reducible "};
    static const char *const ends[] = {[END_AS_ASKED] = "",
                                       [END_OF_CATALOG] = ", where the catalog ends",
                                       [END_AFTER_GAPS] =
                                           ", except for the sides that the catalog lacks"};
    const struct selection *selection = &scope->selection;
    const struct selection widest = selection_of_shape(selection->shape);
    const bool has_grid = selection->grid.n < widest.grid.n;

    struct text title = scope->cut   ? text_format("The first")
                        : count == 0 ? text_format("No")
                                     : text_format("%d", count);
    if (scope->cut && count != 1)
        text_append(&title, " %d", count);
    if (!scope->copies)
        text_append(&title, " class%s of", count == 1 ? "" : "es");
    text_append(&title, " %s%s", sizes[selection->dilations],
                typeset_shape(selection->shape, count != 1 || !scope->copies).chars);
    if (selection->k != 0)
        text_append(&title, " with the k-value %" PRId64, selection->k);
    if (!has_grid || selection->first > shape_side2(selection->shape, 1) ||
        selection->last < widest.last)
        text_append(&title, " %s %s", selection->k != 0 ? "and" : "with",
                    typeset_sides(selection).chars);
    if (has_grid)
        text_append(&title, " %s %s", scope->copies ? "in" : "that fit in",
                    typeset_grid(&selection->grid).chars);
    text_append(&title, "%s", ends[scope->end]);
    return title;
}

/* An octahedron goes by its label alone. With a dual cube, the box that is drawn is the cube's. */
struct text titles_figure(const struct report *report, const struct scene *scene)
{
    const struct description *description = report->description;
    const enum shape shape = description->regular.shape;
    const bool has_dual = scene->count > scene->opaque;
    struct text title = {""};
    if (shape != SHAPE_OCTAHEDRON || report->record == NULL)
        text_append(&title, "%s%s", shapes[shape].name, report->record != NULL ? " " : "");
    if (report->record != NULL)
        text_append(&title, "%s", typeset_label(report->record, description->dilation).chars);

    const struct text side = typeset_side(description->regular.side_squared);
    if (report->orbit)
        text_append(&title, ": ω = %d in the box %s%s", description->orbit.omega,
                    typeset_box(description->orbit.box).chars,
                    has_dual ? "; drawn with dual cubes, in a box that holds them" : "");
    else if (has_dual)
        text_append(&title, " in its dual cube: sides %s and %" PRId64 ", box %s", side.chars,
                    2 * description->d, typeset_box(box_from_sides(scene->size)).chars);
    else
        text_append(&title, ": side %s, box %s", side.chars,
                    typeset_box(description->orbit.box).chars);
    return title;
}

struct text titles_plot(enum shape shape, int64_t first, int64_t last)
{
    return text_format("a(n) counts the %s in {0..n}³, for n = %" PRId64 " to %" PRId64,
                       typeset_shape(shape, true).chars, first, last);
}

/* The three axes are matched with the viewer's three directions in the way that fits them best. */
struct text titles_caption(const struct camera *camera)
{
    static const char *const words[3][2] = {{"left", "right"}, {"up", "down"}, {"back", "front"}};
    const struct vector x = camera->axes[0], y = camera->axes[1], z = camera->axes[2];
    /* How far each axis runs right, down and to the front. */
    const double runs[3][3] = {{x.x, x.y, x.z}, {y.x, y.y, y.z}, {z.x, z.y, z.z}};
    const int *best = figure_axis_orders[0];
    double best_fit = 0;
    for (size_t i = 0; i < COUNT_OF(figure_axis_orders); i++) {
        double fit = 1;
        for (int axis = 0; axis < 3; axis++)
            fit *= fabs(runs[axis][figure_axis_orders[i][axis]]);
        if (fit > best_fit + 1e-9) {
            best = figure_axis_orders[i];
            best_fit = fit;
        }
    }
    struct text caption =
        text_format("view %g°, %g°:", camera->view.azimuth, camera->view.elevation);
    for (int axis = 0; axis < 3; axis++)
        text_append(&caption, " %c %s%c", "xyz"[axis],
                    words[best[axis]][runs[axis][best[axis]] > 0], ",,;"[axis]);
    text_append(&caption, " grid lines %" PRId64 " apart", camera->grid_step);
    return caption;
}
