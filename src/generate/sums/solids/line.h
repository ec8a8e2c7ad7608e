/* The lines of octahedra: sets of tuples along which m is linear. docs/kernel.md has the proofs.
 *
 * A line (u, q, s) holds the sorted tuples (u + r, q, r, s), for r from max(s, q - u) to q. Every
 * size here is half that of the octahedron's box, and h is m / 2. All functions are free of
 * branches once the form is known, so that loops over them become vector code. */
#ifndef OCTDB_GENERATE_SUMS_SOLIDS_LINE_H
#define OCTDB_GENERATE_SUMS_SOLIDS_LINE_H

#include "generate/sums/solids/rivals.h"

/* The two formulas for h, named after its parity, which is also their value. */
enum form {
    FORM_EVEN, /* where u < q + s: h = 2pq + 2rs */
    FORM_ODD,  /* where u > q + s: h = p^2 + q^2 - r^2 - s^2 */
    FORMS
};

struct line {
    int32_t u, q, s; /* with q >= s, and an odd sum */
};

/* A line's pace is max(u, q + s). Its h has the stride 2 * pace, and lies between pace^2 and
 * 4 * pace^2. Given the form and the pace, s and one more number tell the line: its key, which is q
 * in the odd form and u in the even. */
INLINE struct line line_of(enum form form, int32_t pace, int32_t s, int32_t key)
{
    return form == FORM_ODD ? (struct line){pace, key, s} : (struct line){key, pace - s, s};
}

INLINE int32_t line_first_r(struct line line)
{
    return larger(line.s, line.q - line.u);
}

INLINE struct tuple line_tuple(struct line line, int32_t r)
{
    return (struct tuple){line.u + r, line.q, r, line.s};
}

/* The h that r = 0 would have. */
INLINE int32_t line_base(enum form form, struct line line)
{
    return form == FORM_ODD ? line.u * line.u + line.q * line.q - line.s * line.s
                            : 2 * line.u * line.q;
}

/* The weight of the tuples between a line's ends. The ends have this weight or less. */
INLINE uint32_t line_weight(struct line line)
{
    return line.s == 0 ? MAX_WEIGHT / 2 : MAX_WEIGHT;
}

#define BEND 4 /* the second difference of the entries that are not linear in r */

/* The two shorter sides of a tuple's frame, and those of its transpose. */
struct line_sides {
    struct rivals y, z, transposed_y, transposed_z;
};

/* Without their signs, the entries of a sorted tuple's frame are
 *
 *     a        g        e_plus
 *     f        b        d_minus
 *     e_minus  d_plus   c
 *
 * The frame's box is made of the largest in each column, and its transpose's of those in the rows.
 * h is a in the odd form, and d_plus in the even. */
INLINE struct line_sides line_sides(enum form form, struct line line, int32_t r)
{
    const struct columns frame = sorted_sizes(tuple_frame(line_tuple(line, r)));
    const int32_t u = line.u, q = line.q, s = line.s, curved = 2 * u + BEND * r + BEND / 2;
    const struct rival a = {frame.x.a, 2 * u, 0}, c = {frame.z.c, 2 * u, 0};
    const struct rival d_plus = {frame.y.c, 2 * (q + s), 0}, f = {frame.x.b, 2 * (q + s), 0};
    const struct rival d_minus = {frame.z.b, 2 * (q - s), 0}, b = {frame.y.b, curved, BEND};
    const struct rival e_plus = {frame.z.a, curved, BEND}, e_minus = {frame.x.c, curved, BEND};
    if (form == FORM_ODD)
        return (struct line_sides){two_rivals(d_plus, b), three_rivals(d_minus, c, e_plus),
                                   two_rivals(d_minus, b), two_rivals(d_plus, c)};
    return (struct line_sides){three_rivals(a, f, e_minus), two_rivals(d_minus, e_plus),
                               two_rivals(a, e_plus), three_rivals(d_minus, f, b)};
}

#endif
