/* The rays of cubes and tetrahedra. docs/kernel.md has the proofs.
 *
 * Each solid is taken at the quaternion (p, q, r, s) of its least rotation. Those fill the zone:
 *
 *     q >= r >= |s|,    p > (1 + sqrt(2)) * q,    p >= q + r + |s|, and strictly so if s < 0.
 *
 * The norm is kappa * d, where kappa is 1, 2 or 4, and every size here is kappa times that of the
 * solid's box.
 *
 * A ray fixes q, r, s and the parity of p. It starts at the least p of the zone, and p steps by 2.
 * The rival that is the longest side is the lead, and completing its square gives
 *
 *     kappa * m = t^2 + delta,    where t = p + shift.
 *
 * Neither delta nor the shift changes along the ray, so rays with one kappa and delta meet the same
 * m. All functions are free of branches once the shape is known. */
#ifndef OCTDB_GENERATE_SUMS_SOLIDS_RAY_H
#define OCTDB_GENERATE_SUMS_SOLIDS_RAY_H

#include "generate/sums/solids/rivals.h"
#include "geometry/shape.h"

#define RAY_BEND 8 /* the second difference of p^2 */

/* The zone has p > (1 + sqrt(2)) * q, and the tetrahedron's last two leads part at
 * s = -(sqrt(2) - 1) * r. These lie on either side of those numbers, and exact tests follow. */
#define BELOW_ROOT_2 1.4142F
#define BELOW_ZONE_SLOPE 2.41F
#define BELOW_PARTING_THOUSANDTHS 414
#define ABOVE_PARTING_THOUSANDTHS 415

struct ray {
    int32_t q, r, s;
};

/* The least p of the zone that has the parity which this kappa asks for. Floating point proposes
 * the floor of sqrt(2) * q, or one less. */
INLINE int32_t ray_start(struct ray ray, int32_t kappa)
{
    const int32_t guess = (int32_t)((float)ray.q * BELOW_ROOT_2);
    const int32_t root = guess + ((guess + 1) * (guess + 1) <= 2 * ray.q * ray.q);
    const int32_t p = larger(ray.q + root + 1, ray.q + ray.r + abs(ray.s) + (ray.s < 0));
    return p + ((p + ray.q + ray.r + ray.s + kappa) & 1);
}

/* The orientations that each quaternion of the ray stands for. */
INLINE uint32_t ray_weight(struct ray ray)
{
    const int32_t drops = (ray.q > ray.r) + (ray.r > abs(ray.s));
    const uint32_t orders = (uint32_t)larger(3 * drops, 1);
    const uint32_t with_q = orders + (orders & -(uint32_t)(ray.q > 0));
    return with_q + (with_q & -(uint32_t)(ray.r > 0));
}

/* The rivals that can lead are numbered from the slowest to the fastest:
 *
 *     cube:         b + d_plus + g,  c + d_minus + e_plus
 *     tetrahedron:  a + e_minus,  b + d_plus,  c + d_minus */
INLINE int ray_leads(enum shape shape)
{
    return shape == SHAPE_CUBE ? 2 : 3;
}

/* `a` if the condition holds, and otherwise `b`. */
INLINE int32_t choose(bool condition, int32_t a, int32_t b)
{
    return b + ((a - b) & -(int32_t)condition);
}

INLINE int32_t lead_shift(enum shape shape, int32_t lead, struct ray ray)
{
    return shape == SHAPE_CUBE ? ray.q + choose(lead == 0, -ray.s, ray.r)
                               : choose(lead == 0, ray.r, ray.q);
}

/* Which side of the box the lead is: 0, 1 or 2. */
INLINE int32_t lead_side(enum shape shape, int32_t lead)
{
    return shape == SHAPE_CUBE ? lead + 1 : lead;
}

/* The rivals of the three sides, and the leads among them. */
struct ray_sides {
    struct rivals x, y, z;
    struct rival leads[3];
};

/* A rival p^2 + 2 * shift * p + ..., from its value. */
INLINE struct rival curved(int32_t value, int32_t p, int32_t shift)
{
    return (struct rival){value, 4 * (p + shift) + RAY_BEND / 2, RAY_BEND};
}

/* The frame is
 *
 *      a         g        e_plus
 *      f         b       -d_minus
 *     -e_minus   d_plus   c
 *
 * and in the zone only f and g can be negative. A side of a cube is the sum of the sizes in a
 * column, and that of a tetrahedron leaves out the least. */
INLINE struct ray_sides ray_sides(enum shape shape, struct ray ray, int32_t p)
{
    const int32_t q = ray.q, r = ray.r, s = ray.s;
    const struct columns frame = tuple_frame((struct tuple){p, q, r, s});
    const int32_t a = frame.x.a, f = frame.x.b, e_minus = -frame.x.c;
    const int32_t g = frame.y.a, b = frame.y.b, d_plus = frame.y.c;
    const int32_t e_plus = frame.z.a, d_minus = -frame.z.b, c = frame.z.c;
    if (shape == SHAPE_CUBE) {
        const int32_t rising_f = choose(s < 0, -f, f), rising_g = choose(s > 0, -g, g),
                      rise = abs(s);
        const struct rival z = curved(c + d_minus + e_plus, p, q + r);
        return (struct ray_sides){two_rivals(curved(a + e_minus - rising_f, p, r - rise),
                                             curved(a + e_minus + rising_f, p, r + rise)),
                                  two_rivals(curved(b + d_plus - rising_g, p, q - rise),
                                             curved(b + d_plus + rising_g, p, q + rise)),
                                  two_rivals(z, z),
                                  {curved(b + d_plus + g, p, q - s), z}};
    }
    const struct rival x = curved(a + e_minus, p, r), y = curved(b + d_plus, p, q);
    const struct rival slow_z = curved(c + e_plus, p, r), fast_z = curved(c + d_minus, p, q);
    return (struct ray_sides){
        two_rivals(curved(a + f, p, s), x),
        two_rivals(curved(b + g, p, -s), y),
        three_rivals((struct rival){d_minus + e_plus, 4 * (q + r), 0}, slow_z, fast_z),
        {x, y, fast_z}};
}

/* The delta of a lead, as a * q^2 + b * q + c. */
struct quadratic {
    int32_t a, b, c;
};

INLINE struct quadratic lead_delta(enum shape shape, int lead, int32_t r, int32_t s)
{
    if (shape == SHAPE_CUBE)
        return lead == 0 ? (struct quadratic){-2, 2 * (r + s), r * r + 2 * (r - s) * s}
                         : (struct quadratic){-2, 2 * (s - r), s * s - 2 * (r + s) * r};
    const int32_t excess = r * r + 2 * r * s - s * s; /* half of b + d_plus less c + d_minus */
    return lead == 0 ? (struct quadratic){1, -2 * s, -2 * r * r - s * s}
                     : (struct quadratic){-2, 0, lead == 1 ? excess : -excess};
}

#endif
