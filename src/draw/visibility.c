#include "draw/visibility.h"

#include <math.h>

#define TOUCHING 1e-6 /* a place within so many pixels of a plane lies in it */
#define SPECK 0.05    /* a patch of fewer square pixels is not painted */
#define INSTANT 1e-4  /* a stretch that is a smaller share of its line is passed over */

/* How far a place lies outside a bound; it is negative inside. */
static double excess(const struct bound *bound, struct vector place)
{
    return vector_dot(bound->normal, place) - bound->offset;
}

/* An edge is on the outline if the pictures of all the vertices lie to one side of it. */
static void add_outline(struct cover *cover, const struct vector *places, int count, int from,
                        int to)
{
    const double dx = places[to].x - places[from].x, dy = places[to].y - places[from].y;
    const double length = hypot(dx, dy);
    for (int sign = -1; sign <= 1 && length > TOUCHING; sign += 2) {
        const struct vector normal = {sign * dy / length, -sign * dx / length, 0};
        const struct bound bound = {normal, vector_dot(normal, places[from])};
        int inside = 0;
        while (inside < count && excess(&bound, places[inside]) < TOUCHING)
            inside++;
        if (inside == count) {
            cover->bounds[cover->count++] = bound;
            return;
        }
    }
}

static struct cover cover_of(const struct camera *camera, const struct scene *scene,
                             const struct body *body)
{
    struct cover cover = {0};
    struct vector places[MAX_POINTS] = {0};
    const int count = body->vertices.count;
    for (int i = 0; i < count; i++)
        places[i] = camera_project(camera, scene, body->vertices.points[i]);
    for (int face = 0; face < body->mesh.faces && !body->glass; face++) {
        const struct vector normal = camera_normal(camera, body, face);
        if (normal.z > EDGE_ON)
            cover.bounds[cover.count++] =
                (struct bound){normal, vector_dot(normal, places[body->mesh.face[face][0]])};
    }
    for (int from = 0; from < count && cover.count > 0; from++)
        for (int to = 0; to < count; to++)
            if (body->mesh.joined[from][to])
                add_outline(&cover, places, count, from, to);
    return cover;
}

void visibility_find(struct visibility *visibility, const struct camera *camera,
                     const struct scene *scene)
{
    visibility->count = scene->count;
    for (int i = 0; i < scene->count; i++)
        visibility->covers[i] = cover_of(camera, scene, &scene->bodies[i]);
}

/* A patch that is full is nearly round, and looks the same with a corner less. */
static void add_corner(struct patch *patch, struct vector corner)
{
    if (patch->count < MAX_PATCH_CORNERS)
        patch->corners[patch->count++] = corner;
}

/* Leaves in `patch` the part whose excess is below `margin`, and returns the rest. */
static struct patch cut_off(struct patch *patch, const struct bound *bound, double margin)
{
    struct patch inside = {0}, outside = {0};
    for (int i = 0; i < patch->count; i++) {
        const struct vector a = patch->corners[i], b = patch->corners[(i + 1) % patch->count];
        const double at_a = excess(bound, a) - margin, at_b = excess(bound, b) - margin;
        add_corner(at_a < 0 ? &inside : &outside, a);
        if ((at_a < 0) != (at_b < 0)) {
            const struct vector crossing = vector_between(a, b, at_a / (at_a - at_b));
            add_corner(&inside, crossing);
            add_corner(&outside, crossing);
        }
    }
    *patch = inside;
    return outside;
}

static bool is_speck(const struct patch *patch)
{
    double twice_area = 0;
    for (int i = 0; i < patch->count; i++) {
        const struct vector a = patch->corners[i], b = patch->corners[(i + 1) % patch->count];
        twice_area += a.x * b.y - a.y * b.x;
    }
    return fabs(twice_area) < 2 * SPECK;
}

/* The part of a patch that a cover hides, which may be empty. */
static struct patch hidden_part(const struct cover *cover, struct patch patch, double margin)
{
    patch.count = cover->count > 0 ? patch.count : 0;
    for (int i = 0; i < cover->count && patch.count > 0; i++)
        (void)cut_off(&patch, &cover->bounds[i], margin);
    return patch;
}

/* Finds the first body from `next` on that hides a part of the patch. Each of that body's bounds
 * cuts off a smaller patch, which only later bodies can hide, so the depth is at most MAX_BODIES.
 */
/* NOLINTNEXTLINE(misc-no-recursion) */
static void paint_uncovered(const struct visibility *visibility, int owner, int next,
                            struct patch patch, painter *paint, void *context)
{
    for (; next < visibility->count; next++) {
        const struct cover *cover = &visibility->covers[next];
        const double margin = next < owner ? TOUCHING : -TOUCHING;
        const struct patch hidden = hidden_part(cover, patch, margin);
        if (next == owner || is_speck(&hidden))
            continue;
        for (int i = 0; i < cover->count; i++) {
            const struct patch outside = cut_off(&patch, &cover->bounds[i], margin);
            if (!is_speck(&outside))
                paint_uncovered(visibility, owner, next + 1, outside, paint, context);
        }
        return;
    }
    paint(context, &patch);
}

void visibility_of_face(const struct visibility *visibility, int owner, const struct patch *face,
                        painter *paint, void *context)
{
    paint_uncovered(visibility, owner, 0, *face, paint, context);
}

/* A line runs from the share 0 to the share 1 of its length. This sets the shares between which a
 * cover hides it, and is false if it hides none of it. */
static bool hides_between(const struct cover *cover, struct vector from, struct vector to,
                          double *low, double *high)
{
    *low = 0;
    *high = 1;
    for (int i = 0; i < cover->count; i++) {
        const double at_from = excess(&cover->bounds[i], from) + TOUCHING;
        const double at_to = excess(&cover->bounds[i], to) + TOUCHING;
        if (at_from >= 0 && at_to >= 0)
            return false;
        if (at_from >= 0)
            *low = fmax(*low, at_from / (at_from - at_to));
        if (at_to >= 0)
            *high = fmin(*high, at_from / (at_from - at_to));
    }
    return cover->count > 0 && *high - *low > INSTANT;
}

/* From each share, the next step goes to the end of a cover that hides it. If there is none, the
 * line is seen as far as the next cover. */
void visibility_of_line(const struct visibility *visibility, struct vector from, struct vector to,
                        painter *paint, void *context)
{
    double start = 0;
    while (start < 1 - INSTANT) {
        double hidden_until = start, seen_until = 1;
        for (int i = 0; i < visibility->count; i++) {
            double low, high;
            if (!hides_between(&visibility->covers[i], from, to, &low, &high) || high <= start)
                continue;
            seen_until = fmin(seen_until, low);
            if (low < start + INSTANT)
                hidden_until = fmax(hidden_until, high);
        }
        if (hidden_until == start)
            paint(context,
                  &(struct patch){
                      2, {vector_between(from, to, start), vector_between(from, to, seen_until)}});
        start = hidden_until > start ? hidden_until : seen_until;
    }
}

/* Whether a segment lies in the plane of one of the faces that bound a cover. */
static bool lies_in_face(const struct cover *cover, struct vector from, struct vector to)
{
    for (const struct bound *bound = cover->bounds; bound < cover->bounds + cover->count; bound++)
        if (bound->normal.z > 0 && fabs(excess(bound, from)) + fabs(excess(bound, to)) < TOUCHING)
            return true;
    return false;
}

/* A crease is a side of the part that the other body hides, which lies in that body's surface. */
void visibility_of_creases(const struct visibility *visibility, int owner, const struct patch *face,
                           painter *paint, void *context)
{
    for (int other = owner + 1; other < visibility->count; other++) {
        const struct cover *cover = &visibility->covers[other];
        const struct patch hidden = hidden_part(cover, *face, -TOUCHING / 4);
        for (int i = 0; i < hidden.count && !is_speck(&hidden); i++) {
            const struct vector a = hidden.corners[i], b = hidden.corners[(i + 1) % hidden.count];
            if (lies_in_face(cover, a, b))
                visibility_of_line(visibility, a, b, paint, context);
        }
    }
}
