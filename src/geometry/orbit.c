#include "geometry/orbit.h"

#include <string.h>

/* Adds an image to an ascending list, unless it is there. Returns whether it was new. */
static bool insert(struct figure *images, int *count, const struct figure *image)
{
    int place = 0, order = 1;
    while (place < *count && (order = figure_compare(image, &images[place])) > 0)
        place++;
    if (order == 0)
        return false;
    memmove(&images[place + 1], &images[place], (size_t)(*count - place) * sizeof *images);
    images[place] = *image;
    ++*count;
    return true;
}

void orbit_in_box(const struct figure *figure, struct orbit *orbit)
{
    struct figure settled = *figure;
    figure_settle(&settled);
    const struct point extent = figure_extent(&settled);
    orbit->box = box_from_sides(extent);
    orbit->omega = 0;
    for (int symmetry = 0; symmetry < SYMMETRIES; symmetry++) {
        const int *order = figure_axis_orders[symmetry / 8];
        if (extent.at[order[0]] == orbit->box.x && extent.at[order[1]] == orbit->box.y) {
            const struct figure image = figure_image(&settled, extent, symmetry);
            insert(orbit->images, &orbit->omega, &image);
        }
    }
}

int32_t orbit_orientations(const struct orbit *orbit)
{
    return orbit->omega * box_arrangements(orbit->box);
}

/* The box with its sides in one of the six orders of the axes. */
static struct point arrangement(struct box box, int order)
{
    const int64_t sides[3] = {box.x, box.y, box.z};
    const int *from = figure_axis_orders[order];
    return (struct point){{sides[from[0]], sides[from[1]], sides[from[2]]}};
}

/* False if equal sides make it the same as an earlier one. */
static bool is_new_arrangement(struct box box, int order)
{
    for (int earlier = 0; earlier < order; earlier++)
        if (point_compare(arrangement(box, earlier), arrangement(box, order)) == 0)
            return false;
    return true;
}

int orbit_turn(const struct orbit *orbit, struct figure images[SYMMETRIES])
{
    int count = 0;
    for (int order = 0; order < 6; order++)
        for (int i = 0; i < orbit->omega && is_new_arrangement(orbit->box, order); i++)
            images[count++] =
                figure_image(&orbit->images[i], arrangement(orbit->box, 0), 8 * order);
    return count;
}

struct cube_orbit orbit_in_cube(const struct figure *figure)
{
    struct figure settled = *figure;
    figure_settle(&settled);
    const int64_t m = box_from_sides(figure_extent(&settled)).x;

    struct cube_orbit result = {0};
    struct figure in_cube[SYMMETRIES], up_to_translation[SYMMETRIES];
    int orientations = 0;
    for (int symmetry = 0; symmetry < SYMMETRIES; symmetry++) {
        struct figure image = figure_image(&settled, point_diagonal(m), symmetry);
        insert(in_cube, &result.alpha0, &image);
        figure_settle(&image);
        if (insert(up_to_translation, &orientations, &image)) {
            const struct point extent = figure_extent(&image);
            const int128 x = m - extent.at[0], y = m - extent.at[1], z = m - extent.at[2];
            result.alpha += (x + 1) * (y + 1) * (z + 1);
            result.beta += (x + 1) * (y + 1) * z;
            result.gamma += (x + 1) * y * z;
        }
    }
    return result;
}
