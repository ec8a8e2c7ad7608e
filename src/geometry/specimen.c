#include "geometry/specimen.h"

#include "geometry/orbit.h"

struct figure specimen_vertices(const struct specimen *specimen)
{
    if (specimen->shape == SHAPE_OCTAHEDRON) { /* whose canonical form is what the record stores */
        struct figure vertices = class_vertices(specimen->record);
        figure_dilate(&vertices, specimen->i);
        return vertices;
    }
    const struct figure figure = span_figure(&specimen->span, specimen->shape);
    struct orbit orbit;
    orbit_in_box(&figure, &orbit);
    return orbit.images[0];
}
