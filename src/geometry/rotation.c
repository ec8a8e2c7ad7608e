#include "geometry/rotation.h"

#include <math.h>

#define DEGREES_PER_RADIAN (180 / 3.14159265358979323846L)

static int64_t trace(const struct frame *frame)
{
    return frame->rows[0].at[0] + frame->rows[1].at[1] + frame->rows[2].at[2];
}

/* The right-handed arrangement of the rows with the largest trace, and so the least angle. Where
 * several tie, their axes differ only in order and signs. */
static struct frame least_turn(const struct frame *frame)
{
    struct frame best = {0}; /* some arrangement has a positive trace */
    for (int symmetry = 0; symmetry < SYMMETRIES; symmetry++) {
        struct frame turn;
        for (int i = 0; i < 3; i++)
            turn.rows[i] = point_scale(frame->rows[figure_axis_orders[symmetry / 8][i]],
                                       symmetry >> i & 1 ? -1 : 1);
        if (trace(&turn) > trace(&best) &&
            point_determinant(turn.rows[0], turn.rows[1], turn.rows[2]) > 0)
            best = turn;
    }
    return best;
}

/* For a rotation by the angle a, M - M^T holds the axis with the length 2d sin a, and the trace of
 * M is d + 2d cos a. So cos a is rational, and by Niven's theorem the only acute angle that is
 * then rational in degrees is 60. That one is found in integers, and any other must be rounded. */
struct rotation rotation_of(const struct frame *frame)
{
    const int64_t d = frame_length(frame);
    struct rotation rotation = {.sigma = d / frame_content(frame)};
    if (rotation.sigma == 1)
        return rotation;

    const struct frame turn = least_turn(frame);
    struct point axis;
    for (int i = 0; i < 3; i++)
        axis.at[i] = turn.rows[i].at[(i + 1) % 3] - turn.rows[(i + 1) % 3].at[i];
    const int64_t dilation = d / rotation.sigma;
    axis = point_divide(axis, dilation); /* so that all sizes of a class round alike */
    const int64_t cosine = (trace(&turn) - d) / dilation;
    const long double radians = atan2l(sqrtl((long double)point_dot(axis, axis)), cosine);
    rotation.degrees = cosine == rotation.sigma ? 60 : (double)(radians * DEGREES_PER_RADIAN);

    const struct point sizes = point_sizes(point_divide(axis, point_content(axis)));
    rotation.axis = (struct point){{sizes.at[2], sizes.at[1], sizes.at[0]}};
    return rotation;
}

/* For a rotation with the quaternion (p, q, r, s), the numbers d + trace and the three entries of
 * M - M^T are in the ratio p : q : r : s, up to signs, and the least turn has p > 0. In lowest
 * terms their norm is d, 2d or 4d. While it is even, the entries fall into two pairs of equal
 * parity, and half the sum and half the difference of each pair give the same class with half the
 * norm. */
void rotation_tuple(const struct frame *frame, int64_t tuple[4])
{
    const struct frame turn = least_turn(frame);
    tuple[0] = frame_length(frame) + trace(&turn);
    int64_t divisor = tuple[0];
    for (int i = 0; i < 3; i++) {
        tuple[i + 1] = integer_abs(turn.rows[i].at[(i + 1) % 3] - turn.rows[(i + 1) % 3].at[i]);
        divisor = integer_gcd(divisor, tuple[i + 1]);
    }
    for (int i = 0; i < 4; i++)
        tuple[i] /= divisor;
    while ((tuple[0] + tuple[1] + tuple[2] + tuple[3]) % 2 == 0) {
        int mate = 1;
        while ((tuple[0] + tuple[mate]) % 2 != 0)
            mate++;
        const int64_t a = tuple[0], b = tuple[mate];
        const int64_t c = tuple[mate % 3 + 1], e = tuple[(mate + 1) % 3 + 1];
        tuple[0] = (a + b) / 2;
        tuple[1] = integer_abs(a - b) / 2;
        tuple[2] = (c + e) / 2;
        tuple[3] = integer_abs(c - e) / 2;
    }
    for (int i = 0; i < 3; i++)
        for (int j = i + 1; j < 4; j++)
            integer_order(&tuple[j], &tuple[i]);
}
