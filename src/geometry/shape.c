#include "geometry/shape.h"

#include <string.h>

/* clang-format off */
const struct shape_facts shapes[SHAPE_COUNT] = {
    [SHAPE_OCTAHEDRON] = {
        .name = "octahedron", .plural = "octahedra", .full_name = "regular octahedron",
        .box_rule = {{0, 0, 2}}, .copies = 1, .max_n = MAX_COUNT_N, .s0_bound = 1, .m_step = 2,
        .dimension = 3, .side_factor = 2, .neighbours = {4, 1, 0, 0},
        .model = {6, {{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}},
                      {{0, 0, -1}}, {{0, -1, 0}}, {{-1, 0, 0}}}},
    },
    [SHAPE_CUBE] = {
        .name = "cube", .plural = "cubes", .full_name = "cube",
        .box_rule = {{1, 1, 1}}, .copies = 1, .max_n = MAX_COUNT_N, .s0_bound = 1, .m_step = 2,
        .dimension = 3, .side_factor = 1, .neighbours = {3, 3, 1, 0},
        .model = {8, {{{0, 0, 0}}, {{1, 1, 0}}, {{1, 0, 1}}, {{0, 1, 1}},
                      {{1, 1, 1}}, {{0, 0, 1}}, {{0, 1, 0}}, {{1, 0, 0}}}},
    },
    [SHAPE_TETRAHEDRON] = {
        .name = "tetrahedron", .plural = "tetrahedra", .full_name = "regular tetrahedron",
        .box_rule = {{0, 1, 1}}, .copies = 2, .max_n = MAX_COUNT_N, .s0_bound = 2, .m_step = 1,
        .dimension = 3, .side_factor = 2, .neighbours = {3, 0, 0, 0},
        .model = {4, {{{0, 0, 0}}, {{1, 1, 0}}, {{1, 0, 1}}, {{0, 1, 1}}}},
    },
    [SHAPE_TRIANGLE] = {
        .name = "triangle", .plural = "triangles", .full_name = "equilateral triangle",
        .box_rule = {{0, 0, 1}}, .copies = 2, .max_n = MAX_POLYGON_N, .s0_bound = 128, .m_step = 1,
        .dimension = 2, .side_factor = 2, .neighbours = {2, 0, 0, 0},
        .model = {3, {{{0, 0, 0}}, {{1, 0, 0}}, {{0, 1, 0}}}},
    },
    [SHAPE_SQUARE] = {
        .name = "square", .plural = "squares", .full_name = "square",
        .box_rule = {{0, 1, 1}}, .copies = 1, .max_n = MAX_POLYGON_N, .s0_bound = 128, .m_step = 1,
        .dimension = 2, .side_factor = 1, .neighbours = {2, 1, 0, 0},
        .model = {4, {{{0, 0, 0}}, {{1, 0, 0}}, {{1, 1, 0}}, {{0, 1, 0}}}},
    },
    [SHAPE_HEXAGON] = {
        .name = "hexagon", .plural = "hexagons", .full_name = "regular hexagon",
        .box_rule = {{0, 0, 2}}, .copies = 1, .max_n = MAX_POLYGON_N, .s0_bound = 128, .m_step = 2,
        .dimension = 2, .side_factor = 2, .neighbours = {2, 0, 2, 1},
        .model = {6, {{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, -1}},
                      {{-1, 0, 0}}, {{0, -1, 0}}, {{0, 0, 1}}}},
    },
};
/* clang-format on */

bool shape_find(const char *name, enum shape *shape)
{
    for (*shape = 0; *shape < SHAPE_COUNT; ++*shape)
        if (strcmp(name, shapes[*shape].name) == 0 || strcmp(name, shapes[*shape].plural) == 0)
            return true;
    return false;
}
