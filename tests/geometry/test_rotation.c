/* Rotations, against a search of all the equivalent ones. The search multiplies quaternions, where
 * the program permutes matrices. tests/cli/test_lattice.py has the published table. */
#include <fenv.h>
#include <math.h>

#include "geometry/description.h"
#include "helpers/check.h"
#include "helpers/frames.h"

struct turn {
    int64_t w;
    struct point v;
};

static struct turn product(struct turn a, struct turn b)
{
    return (struct turn){a.w * b.w - (int64_t)point_dot(a.v, b.v),
                         point_add(point_add(point_cross(a.v, b.v), a.w, b.v), b.w, a.v)};
}

static int128 norm(struct turn turn)
{
    return (int128)turn.w * turn.w + point_dot(turn.v, turn.v);
}

/* The cube's rotations, each twice, are those with entries -1, 0 or 1 and the norm 1, 2 or 4. */
static void list_symmetries(struct turn symmetries[SYMMETRIES])
{
    int count = 0;
    for (int i = 0; i < 81; i++) {
        const struct turn turn = {i % 3 - 1, {{i / 3 % 3 - 1, i / 9 % 3 - 1, i / 27 - 1}}};
        if (norm(turn) % 3 != 0)
            symmetries[count++] = turn;
    }
    assert_int_equal(count, SYMMETRIES);
}

static struct point ascending_axis(struct turn turn)
{
    return point_sizes(point_divide(turn.v, integer_max(1, point_content(turn.v))));
}

/* The half angle has the cosine |w| / sqrt(norm). Fails if two axes give the least angle. */
static struct turn least_equivalent(struct turn turn)
{
    struct turn symmetries[SYMMETRIES], least = turn;
    list_symmetries(symmetries);
    bool one_axis = true;
    for (int i = 0; i < SYMMETRIES * SYMMETRIES; i++) {
        const struct turn other =
            product(product(symmetries[i / SYMMETRIES], turn), symmetries[i % SYMMETRIES]);
        const int128 gain = norm(least) * other.w * other.w - norm(other) * least.w * least.w;
        if (gain == 0)
            one_axis &= point_compare(ascending_axis(other), ascending_axis(least)) == 0;
        if (gain > 0) {
            least = other;
            one_axis = true;
        }
    }
    assert_true(one_axis);
    return least;
}

static void check_turn(struct turn turn)
{
    const struct turn least = least_equivalent(turn);
    const struct point axis = ascending_axis(least);
    const double degrees =
        atan2(sqrt((double)point_dot(least.v, least.v)), fabs((double)least.w)) * 90 / atan(1);
    const int64_t content = integer_gcd(turn.w, point_content(turn.v));
    int64_t sigma = (int64_t)norm(turn) / content / content; /* its odd part */
    while (sigma % 2 == 0)
        sigma /= 2;

    const struct frame frame = quaternion_rows(turn.w, turn.v.at[0], turn.v.at[1], turn.v.at[2]);
    for (size_t model = 0; shapes[models[model].shape].dimension == 3; model++) {
        const struct figure figure = model_figure(model, &frame, (struct point){{7, -5, 2}});
        const struct frame found = span_of_figure(&figure, models[model].shape).frame;
        const struct rotation rotation = rotation_of(&found);
        assert_int_equal(rotation.sigma, sigma);
        assert_true(fabs(rotation.degrees - degrees) <= 1e-14 * degrees);
        for (int i = 0; i < 3; i++)
            assert_int_equal(rotation.axis.at[i], axis.at[2 - i]);
    }
}

TEST(small_and_huge_rotations_agree_with_the_search)
{
    uint64_t seed = 1974;
    for (int trial = 0; trial < 900; trial++) {
        const int64_t size = (int64_t[]){3, 12, 11000}[trial % 3];
        struct turn turn = {.w = random_between(&seed, 1, size)};
        for (int i = 0; i < 3; i++)
            turn.v.at[i] = random_between(&seed, -size, size);
        check_turn(turn);
    }
}

TEST(the_smallest_angle_keeps_its_digits)
{
    check_turn((struct turn){31622, {{1, 0, 0}}});
}

/* An angle that came from an arc tangent would move with the direction of rounding, whatever the
 * width of a long double. A turn by 60 degrees has w^2 = 3|v|^2, and these three are the least of
 * their classes. */
TEST(sixty_degrees_owe_nothing_to_rounding)
{
    static const struct turn turns[] = {{3, {{1, 1, 1}}}, {27, {{11, 11, 1}}}, {33, {{13, 13, 5}}}};
    static const int directions[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD};
    for (size_t i = 0; i < COUNT_OF(turns); i++)
        for (size_t j = 0; j < COUNT_OF(directions); j++) {
            const int64_t *v = turns[i].v.at;
            const struct frame frame = quaternion_rows(turns[i].w, v[0], v[1], v[2]);
            assert_int_equal(fesetround(directions[j]), 0);
            const struct rotation rotation = rotation_of(&frame);
            assert_int_equal(fesetround(FE_TONEAREST), 0);
            assert_true(rotation.degrees == 60);
        }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_and_huge_rotations_agree_with_the_search),
        cmocka_unit_test(the_smallest_angle_keeps_its_digits),
        cmocka_unit_test(sixty_degrees_owe_nothing_to_rounding),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
