#include "geometry/description.h"

#include <inttypes.h>

static void describe_solid(struct description *description)
{
    const struct frame frame = description->span.frame;
    description->rotation = rotation_of(&frame);
    description->d = frame_length(&frame);
    description->dilation = frame_content(&frame);
    for (int i = 0; i < 3; i++)
        description->frame.rows[i] = point_divide(frame.rows[i], description->dilation);
    rotation_tuple(&description->frame, description->tuple);
    frame_faces(&description->frame, description->faces);
}

bool description_of(const struct figure *figure, struct description *description,
                    struct error *error)
{
    if (!regular_recognise(figure, &description->regular, error))
        return false;
    description->vertices = *figure;
    figure_sort(&description->vertices);
    orbit_in_box(figure, &description->orbit);
    description->cube_orbit = orbit_in_cube(figure);

    const enum shape shape = description->regular.shape;
    description->span = span_of_figure(figure, shape);
    description->ehrhart = ehrhart_of(&description->span, shape);
    description->is_solid = shape_is_solid(shape);
    if (description->is_solid)
        describe_solid(description);
    else
        description->normal = span_normal(&description->span, shape);
    return true;
}

bool description_class(const struct description *description, struct class_record *record,
                       struct error *error)
{
    const int64_t d = description->d / description->dilation;
    if (d > MAX_SIDE_D)
        return FAIL(error, "its class has d = %" PRId64 ", and labels end at d = %d", d,
                    MAX_SIDE_D);
    *record = class_from_frame(&description->frame, (int32_t)d);
    return true;
}
