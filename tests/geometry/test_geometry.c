#include <string.h>

#include "geometry/description.h"
#include "helpers/check.h"
#include "helpers/frames.h"

static const struct figure paper_triangle = {3, {{{0, 2, 2}}, {{5, 7, 0}}, {{7, 0, 1}}}};
static const struct figure paper_oc2 = {
    6, {{{0, 0, 1}}, {{0, 3, 4}}, {{1, 4, 0}}, {{3, 0, 4}}, {{4, 1, 0}}, {{4, 4, 3}}}};

TEST(paper_example_triangle)
{
    static const struct figure box_orbit[] = {
        {3, {{{0, 0, 1}}, {{2, 7, 0}}, {{7, 2, 2}}}}, {3, {{{0, 0, 1}}, {{2, 7, 2}}, {{7, 2, 0}}}},
        {3, {{{0, 2, 0}}, {{5, 7, 2}}, {{7, 0, 1}}}}, {3, {{{0, 2, 2}}, {{5, 7, 0}}, {{7, 0, 1}}}},
        {3, {{{0, 5, 0}}, {{5, 0, 2}}, {{7, 7, 1}}}}, {3, {{{0, 5, 2}}, {{5, 0, 0}}, {{7, 7, 1}}}},
        {3, {{{0, 7, 1}}, {{2, 0, 0}}, {{7, 5, 2}}}}, {3, {{{0, 7, 1}}, {{2, 0, 2}}, {{7, 5, 0}}}},
    };
    struct description found;
    assert_succeeds(description_of(&paper_triangle, &found, &error));
    assert_int_equal(found.orbit.omega, 8);
    for (int i = 0; i < 8; i++)
        assert_int_equal(figure_compare(&found.orbit.images[i], &box_orbit[i]), 0);
    assert_int_equal(found.cube_orbit.alpha0, 48);
    assert_wide_equal(found.cube_orbit.alpha, 144);
    assert_wide_equal(found.cube_orbit.beta, 40);
    assert_wide_equal(found.cube_orbit.gamma, 0);
    for (int128 k = 7; k < 30; k++)
        assert_wide_equal(orbit_copies(&found.orbit, point_diagonal((int64_t)k)),
                          24 * (k - 1) * (k - 6) * (k - 6));
}

TEST(paper_example_oc2_has_omega_4)
{
    struct description found;
    assert_succeeds(description_of(&paper_oc2, &found, &error));
    assert_int_equal(found.orbit.omega, 4);
    assert_int_equal(found.orbit.box.z, 4);
}

static struct figure place(size_t model, const struct frame *frame, uint64_t *seed)
{
    struct point origin;
    for (int axis = 0; axis < 3; axis++)
        origin.at[axis] = random_between(seed, -800000000, 800000000);
    return model_figure(model, frame, origin);
}

/* The image under a signed permutation, sorted and moved so that its first point is the origin. */
static struct figure turned(const struct figure *figure, int symmetry)
{
    const int first = symmetry % 3, step = 1 + symmetry / 3 % 2, signs = symmetry / 6;
    struct figure image = {.count = figure->count};
    for (int i = 0; i < figure->count; i++)
        for (int axis = 0; axis < 3; axis++)
            image.points[i].at[axis] =
                figure->points[i].at[(first + step * axis) % 3] * (signs >> axis & 1 ? -1 : 1);
    figure_sort(&image);
    for (int i = image.count - 1; i >= 0; i--)
        image.points[i] = point_add(image.points[i], -1, image.points[0]);
    return image;
}

static bool fits_at(const struct figure *figure, const int64_t at[3], int64_t k)
{
    for (int i = 0; i < figure->count; i++)
        for (int axis = 0; axis < 3; axis++)
            if (at[axis] + figure->points[i].at[axis] < 0 ||
                at[axis] + figure->points[i].at[axis] > k)
                return false;
    return true;
}

/* Tries each distinct image at each point of {0..k}^3. */
static int64_t count_directly(const struct figure *figure, int64_t k)
{
    struct figure images[48];
    int64_t count = 0;
    for (int symmetry = 0; symmetry < 48; symmetry++) {
        images[symmetry] = turned(figure, symmetry);
        bool is_new = true;
        for (int earlier = 0; earlier < symmetry; earlier++)
            is_new &= figure_compare(&images[earlier], &images[symmetry]) != 0;
        for (int64_t i = 0, side = k + 1; is_new && i < side * side * side; i++)
            count += fits_at(&images[symmetry],
                             (int64_t[]){i % side, i / side % side, i / side / side}, k);
    }
    return count;
}

static int128 formula_1(const struct description *found, int64_t k)
{
    const int128 room = k - found->orbit.box.x;
    const struct cube_orbit *cube = &found->cube_orbit;
    return (room + 1) * (room + 1) * ((room + 1) * cube->alpha - 3 * room * cube->beta) +
           3 * (room + 1) * room * room * cube->gamma;
}

TEST(formula_1_and_theorem_2_1_agree_with_a_direct_count)
{
    uint64_t seed = 1007;
    int flat = 0;
    for (size_t trial = 0; trial < 200; trial++) {
        const struct frame frame = random_frame(&seed, 1 + (int64_t)(trial % 4 + 1) / 2);
        const struct figure figure = place(trial % MODELS, &frame, &seed);
        struct description found;
        assert_succeeds(description_of(&figure, &found, &error));
        assert_int_equal(found.regular.shape, models[trial % MODELS].shape);
        flat += found.orbit.box.z == 0;
        const int64_t k = found.orbit.box.x + random_between(&seed, 0, 4);
        const int64_t expected = count_directly(&figure, k);
        assert_wide_equal(orbit_copies(&found.orbit, point_diagonal(k)), expected);
        assert_wide_equal(formula_1(&found, k), expected);
        assert_wide_equal(orbit_copies(&found.orbit, point_diagonal(found.orbit.box.x - 1)), 0);
    }
    assert_true(flat > 0);
}

TEST(the_two_formulas_agree_for_huge_figures)
{
    uint64_t seed = 1655;
    for (size_t trial = 0; trial < 2000; trial++) {
        const struct frame frame = random_frame(&seed, 3000);
        struct figure figure = place(trial % MODELS, &frame, &seed);
        struct description found;
        assert_succeeds(description_of(&figure, &found, &error));
        const int64_t k = found.orbit.box.x + random_between(&seed, 0, 1000000);
        assert_wide_equal(formula_1(&found, k), orbit_copies(&found.orbit, point_diagonal(k)));

        figure.points[random_between(&seed, 0, figure.count - 1)].at[trial % 3]++;
        assert_fails_with(description_of(&figure, &found, &error), "distances differ");
    }
}

TEST(products_of_points_hold_their_whole_range)
{
    const int64_t big = (INT64_C(1) << 40) - 1;
    const struct point a = {{big, big - 1, big - 2}}, b = {{big - 1, big - 2, big - 3}};
    const struct point x = {{big, 0, 0}}, y = {{0, big, 0}}, z = {{0, 0, big}};
    assert_wide_equal(point_dot(a, point_diagonal(big)), (int128)big * (3 * big - 3));
    assert_int_equal(point_compare(point_cross(a, b), (struct point){{-1, 2, -1}}), 0);
    assert_wide_equal(point_determinant(x, y, z), (int128)big * big * big);
    assert_wide_equal(point_determinant(x, z, y), -(int128)big * big * big);
}

TEST(look_alikes_are_refused)
{
    /* Three diameters at 60 degrees to each other, but in no plane; and a rhombus. */
    const struct figure antiprism = {
        6, {{{1, 1, 0}}, {{1, 0, 1}}, {{0, 1, 1}}, {{-1, -1, 0}}, {{-1, 0, -1}}, {{0, -1, -1}}}};
    const struct figure rhombus = {4, {{{0, 0, 0}}, {{1, 1, 0}}, {{1, 0, 1}}, {{2, 1, 1}}}};
    struct description found;
    assert_fails_with(description_of(&antiprism, &found, &error), "not a regular octahedron");
    assert_fails_with(description_of(&rhombus, &found, &error), "not a square");
}

TEST(a_plane_is_normal_to_its_polygon_and_has_the_stated_length)
{
    uint64_t seed = 1946;
    for (size_t trial = 0; trial < 2000; trial++) {
        const struct frame frame = random_frame(&seed, trial % 2 == 0 ? 4 : 3000);
        const struct figure figure = place(trial % MODELS, &frame, &seed);
        struct description found;
        assert_succeeds(description_of(&figure, &found, &error));
        if (found.is_solid)
            continue;
        const struct point normal = found.normal.vector;
        for (int i = 1; i < figure.count; i++)
            assert_wide_equal(point_dot(normal, figure.points[i]),
                              point_dot(normal, figure.points[0]));
        assert_int_equal(point_content(normal), 1);
        assert_wide_equal(point_dot(normal, normal),
                          (int128)(figure.count == 4 ? 1 : 3) * found.normal.d * found.normal.d);
    }
}

TEST(the_quick_canonical_form_passes_the_check_up_to_the_limit)
{
    uint64_t seed = 3;
    for (int trial = 0; trial < 20000; trial++) {
        struct frame frame = random_frame(&seed, trial % 2 == 0 ? 6 : 300);
        const int64_t content = frame_content(&frame);
        for (int row = 0; row < 3; row++)
            frame.rows[row] = point_divide(frame.rows[row], content);
        const int64_t d = integer_sqrt((uint64_t)point_dot(frame.rows[0], frame.rows[0]));
        if (d > MAX_CLASS_D)
            continue;
        const struct class_record record = class_from_frame(&frame, (int32_t)d);
        assert_succeeds(class_check(&record, &error));
    }
}

TEST(the_check_notices_a_change_to_any_field)
{
    const struct class_record sound = {
        /* d39.1, from tests/data/classes.tsv */
        39,         1, {68, 58, 52}, {{0, 15, 13}, {15, 51, 52}, {32, 58, 0}}, 4, {1, 1, 3, 13},
        {7, 17, 65}};
    assert_succeeds(class_check(&sound, &error));
    int32_t fields[sizeof sound / sizeof(int32_t)];
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        memcpy(fields, &sound, sizeof sound);
        fields[i] += 2;
        struct class_record changed;
        memcpy(&changed, fields, sizeof changed);
        struct error error;
        assert_int_equal(class_check(&changed, &error), changed.idx != sound.idx);
    }

    const struct class_record dilated = {
        3, 1, {6, 6, 6}, {{0, 3, 3}, {3, 0, 3}, {3, 3, 0}}, 1, {3, 3, 3, 3}, {1, 1, 1}};
    assert_fails_with(class_check(&dilated, &error), "dilation");
    const struct class_record mirrored = {
        3, 1, {4, 4, 4}, {{0, 0, 3}, {0, 3, 0}, {1, 4, 4}}, 4, {1, 1, 1, 3}, {1, 1, 5}};
    assert_fails_with(class_check(&mirrored, &error), "canonical");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(paper_example_triangle),
        cmocka_unit_test(paper_example_oc2_has_omega_4),
        cmocka_unit_test(formula_1_and_theorem_2_1_agree_with_a_direct_count),
        cmocka_unit_test(the_two_formulas_agree_for_huge_figures),
        cmocka_unit_test(products_of_points_hold_their_whole_range),
        cmocka_unit_test(look_alikes_are_refused),
        cmocka_unit_test(a_plane_is_normal_to_its_polygon_and_has_the_stated_length),
        cmocka_unit_test(the_quick_canonical_form_passes_the_check_up_to_the_limit),
        cmocka_unit_test(the_check_notices_a_change_to_any_field),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
