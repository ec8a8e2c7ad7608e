#include "geometry/specimen.h"

#include "geometry/orbit.h"

void specimen_set(struct specimen *specimen, enum shape shape, const struct class_record *record,
                  const struct span *span, int64_t t)
{
    specimen->shape = shape;
    specimen->record = record;
    specimen->t = t;
    specimen->side2 = shape_is_solid(shape) ? shape_side2(shape, t * record->d)
                                            : (int64_t)point_dot(span->rows[0], span->rows[0]);
    if (shape == SHAPE_OCTAHEDRON) { /* whose canonical form is what the record stores */
        specimen->box = box_dilate(class_box(record), t);
        specimen->omega = record->omega;
        specimen->vertices = class_vertices(record);
        figure_dilate(&specimen->vertices, t);
        return;
    }
    const struct figure figure = span_figure(span, shape);
    struct orbit orbit;
    orbit_in_box(&figure, &orbit);
    specimen->box = orbit.box;
    specimen->omega = orbit.omega;
    specimen->vertices = orbit.images[0];
}

void copies_begin(struct copies *copies, const struct specimen *specimen, int64_t n)
{
    struct orbit orbit;
    orbit_in_box(&specimen->vertices, &orbit);
    copies->copy = *specimen;
    copies->count = orbit_turn(&orbit, copies->images);
    copies->image = 0;
    copies->shift = (struct point){{0, 0, -1}};
    copies->n = n;
}

/* The shift counts up like an odometer, and when it rolls over the next image begins. */
bool copies_next(struct copies *copies)
{
    const struct point extent = figure_extent(&copies->images[copies->image]);
    int axis = 2;
    for (; axis >= 0 && ++copies->shift.at[axis] > copies->n - extent.at[axis]; axis--)
        copies->shift.at[axis] = 0;
    if (axis < 0 && ++copies->image == copies->count)
        return false;
    copies->copy.vertices = copies->images[copies->image];
    figure_translate(&copies->copy.vertices, copies->shift);
    return true;
}
