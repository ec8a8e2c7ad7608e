/* Lattice points, against a direct count. tests/cli/test_lattice.py has the largest figures. */
#include "geometry/description.h"
#include "helpers/check.h"
#include "helpers/frames.h"

/* The points p with normal . p <= bound. */
struct wall {
    struct point normal;
    int64_t bound;
};

struct hull {
    int count;
    struct wall walls[MAX_POINTS * MAX_POINTS * MAX_POINTS];
};

/* Adds the wall through a vertex, if it is new and has the whole figure on its inner side. */
static void try_wall(struct hull *hull, const struct figure *figure, struct point normal,
                     int vertex)
{
    if (point_content(normal) == 0)
        return;
    normal = point_divide(normal, point_content(normal));
    const int64_t bound = (int64_t)point_dot(normal, figure->points[vertex]);
    for (int i = 0; i < figure->count; i++)
        if (point_dot(normal, figure->points[i]) > bound)
            return;
    for (int i = 0; i < hull->count; i++)
        if (point_compare(hull->walls[i].normal, normal) == 0)
            return;
    hull->walls[hull->count++] = (struct wall){normal, bound};
}

/* The walls through three vertices. A polygon has two such, and then one along each edge. */
static void find_hull(const struct figure *figure, struct hull *hull)
{
    const struct point *p = figure->points;
    const int n = figure->count;
    hull->count = 0;
    for (int i = 0; i < n * n * n; i++)
        try_wall(hull, figure,
                 point_cross(point_add(p[i / n % n], -1, p[i % n]),
                             point_add(p[i / n / n], -1, p[i % n])),
                 i % n);
    const bool flat = hull->count == 2;
    for (int i = 0; flat && i < n * n; i++)
        try_wall(hull, figure,
                 point_cross(hull->walls[0].normal, point_add(p[i / n], -1, p[i % n])), i % n);
}

static int64_t floor_divide(int64_t a, int64_t b)
{
    return a / b - (a % b < 0);
}

/* Column by column. The walls from `first_strict` on may not be touched. */
static int64_t count_inside(const struct hull *hull, struct point box, int first_strict)
{
    int64_t count = 0;
    for (int64_t x = 0; x <= box.at[0]; x++)
        for (int64_t y = 0; y <= box.at[1]; y++) {
            int64_t low = 0, high = box.at[2];
            for (int i = 0; i < hull->count && low <= high; i++) {
                const int64_t *normal = hull->walls[i].normal.at;
                const int64_t room =
                    hull->walls[i].bound - (i >= first_strict) - normal[0] * x - normal[1] * y;
                if (normal[2] > 0)
                    high = integer_min(high, floor_divide(room, normal[2]));
                else if (normal[2] < 0)
                    low = integer_max(low, -floor_divide(room, -normal[2]));
                else if (room < 0)
                    high = -1;
            }
            count += integer_max(0, high - low + 1);
        }
    return count;
}

/* At the dilations 1 and 2: by the figure's polynomial, and by that of the dilated figure. */
static void check_figure(struct figure figure)
{
    figure_settle(&figure);
    struct description original, dilated;
    assert_succeeds(description_of(&figure, &original, &error));
    for (int64_t t = 1; t <= 2; t++) {
        figure_dilate(&figure, t);
        assert_succeeds(description_of(&figure, &dilated, &error));
        struct hull hull;
        find_hull(&figure, &hull);
        const int64_t all = count_inside(&hull, figure_extent(&figure), hull.count);
        const int64_t interior =
            count_inside(&hull, figure_extent(&figure), original.is_solid ? 0 : 2);

        int128 value;
        assert_true(ehrhart_at(&original.ehrhart, t, &value));
        assert_wide_equal(value, all);
        const struct lattice_points points = ehrhart_points(&dilated.ehrhart);
        assert_wide_equal(points.all, all);
        assert_wide_equal(points.interior, interior);
        assert_wide_equal(points.boundary, all - interior);
    }
}

#define LAST_D 45
#define MAX_ENTRY 6 /* of a quaternion with a norm up to LAST_D */

TEST(every_class_to_45_agrees_with_a_direct_count)
{
    struct class_record seen[64];
    int classes = 0;
    int64_t orientations = 0;
    const int64_t side = 2 * MAX_ENTRY + 1;
    for (int64_t i = 0; i < side * side * side * side; i++) {
        const struct frame frame =
            quaternion_rows(i % side - MAX_ENTRY, i / side % side - MAX_ENTRY,
                            i / side / side % side - MAX_ENTRY, i / side / side / side - MAX_ENTRY);
        if (frame_length(&frame) > LAST_D || frame_content(&frame) != 1)
            continue;
        const struct class_record record = class_from_frame(&frame, (int32_t)frame_length(&frame));
        bool is_new = true;
        for (int j = 0; j < classes; j++)
            is_new &= class_compare(&record, &seen[j]) != 0;
        if (!is_new)
            continue;
        assert_in_range(classes, 0, COUNT_OF(seen) - 1);
        seen[classes++] = record;
        orientations += class_orientations(&record);
        for (size_t model = 0; model < MODELS; model++)
            check_figure(model_figure(model, &frame, (struct point){{0}}));
    }

    /* No class was missed: a side has d * prod(1 + 1/p) orientations, the sum of d / e over its
     * squarefree divisors e. */
    for (int64_t d = 1; d <= LAST_D; d += 2)
        for (int64_t e = 1; e <= d; e++)
            orientations -= d % e == 0 && e % 9 != 0 && e % 25 != 0 ? d / e : 0;
    assert_int_equal(orientations, 0);
}

TEST(larger_figures_agree_with_a_direct_count)
{
    uint64_t seed = 1962;
    for (size_t trial = 0; trial < (size_t)3 * MODELS; trial++) {
        const struct frame frame = random_frame(&seed, 10);
        check_figure(model_figure(trial % MODELS, &frame, (struct point){{0}}));
    }
}

TEST(a_dilation_fails_exactly_when_its_count_overflows)
{
    /* The unit cube holds (t + 1)^3 points and the unit square (t + 1)^2. These are the integer
     * parts of the cube root and the square root of 2^127. */
    const int128 cube_root = 5541191377756, square_root = UINT64_C(13043817825332782212);
    const struct frame unit = quaternion_rows(1, 0, 0, 0), flat = {{unit.rows[0], unit.rows[1]}};
    const struct ehrhart cube = ehrhart_of(&(struct span){.frame = unit}, SHAPE_CUBE),
                         square = ehrhart_of(&(struct span){.frame = flat}, SHAPE_SQUARE);
    int128 points;
    assert_true(ehrhart_at(&cube, cube_root - 1, &points));
    assert_wide_equal(points, cube_root * cube_root * cube_root);
    assert_false(ehrhart_at(&cube, cube_root, &points));
    assert_true(ehrhart_at(&square, square_root - 1, &points));
    assert_wide_equal(points, square_root * square_root);
    assert_false(ehrhart_at(&square, square_root, &points));
    assert_false(ehrhart_at(&cube, (int128)1 << 126, &points));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_class_to_45_agrees_with_a_direct_count),
        cmocka_unit_test(larger_figures_agree_with_a_direct_count),
        cmocka_unit_test(a_dilation_fails_exactly_when_its_count_overflows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
