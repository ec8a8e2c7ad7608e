#include "geometry/mesh.h"

#include <string.h>

#include "geometry/frame.h"

/* Each face, as the places of its corners in the shape's model. On right-handed vectors they run
 * anticlockwise. */
static const char *const model_faces[][MAX_FACES] = {
    [SHAPE_OCTAHEDRON] = {"012", "215", "240", "542", "310", "513", "043", "345"},
    [SHAPE_CUBE] = {"0617", "5243", "0725", "6341", "0536", "7142"},
    [SHAPE_TETRAHEDRON] = {"012", "023", "031", "132"},
    [SHAPE_TRIANGLE] = {"012"},
    [SHAPE_SQUARE] = {"0123"},
    [SHAPE_HEXAGON] = {"012345"},
};
_Static_assert(COUNT_OF(model_faces) == SHAPE_COUNT, "each shape has faces");

/* The place that a point takes when the figure is sorted. */
static int sorted_place(const struct figure *figure, int point)
{
    int place = 0;
    for (int i = 0; i < figure->count; i++)
        place += point_compare(figure->points[i], figure->points[point]) < 0;
    return place;
}

struct mesh mesh_of(const struct figure *figure, enum shape shape)
{
    const struct span span = span_of_figure(figure, shape);
    const struct figure model = span_figure(&span, shape); /* a translate of the figure */
    const bool reversed = point_determinant(span.rows[0], span.rows[1], span.rows[2]) < 0;
    const char *const *faces = model_faces[shape];

    struct mesh mesh = {.corners = (int)strlen(faces[0])};
    for (; mesh.faces < MAX_FACES && faces[mesh.faces] != NULL; mesh.faces++) {
        int *face = mesh.face[mesh.faces];
        for (int i = 0; i < mesh.corners; i++)
            face[reversed ? mesh.corners - 1 - i : i] =
                sorted_place(&model, faces[mesh.faces][i] - '0');
        for (int i = 0; i < mesh.corners; i++) {
            const int from = face[i], to = face[(i + 1) % mesh.corners];
            bool *joined = from < to ? &mesh.joined[from][to] : &mesh.joined[to][from];
            mesh.edges += !*joined;
            *joined = true;
        }
    }
    return mesh;
}
