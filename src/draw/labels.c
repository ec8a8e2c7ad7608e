/* Each label in turn tries rings of places around its vertex, further and further out, and takes
 * the free place that costs least. Far enough out all places are free, so one is always found.
 * Costs are in pixels of distance from the vertex. */
#include "draw/labels.h"

#include <math.h>

#include "draw/titles.h"

#define NEAR 6.0      /* from a vertex to a label that needs no leader */
#define CLEARANCE 4.0 /* from a label to the figure, and to another label */
#define RING_STEP 3.0
#define DIRECTIONS 48
#define LEADER_COST 25.0
#define INWARD_COST 8.0
#define OVERHANG_COST 50.0 /* for each pixel */
#define CLASH_COST 200.0   /* for what is legible, but could mislead */

/* The picture, as far as labels must keep clear of it. */
struct layout {
    struct spot vertices[MAX_LABELS]; /* those of the opaque body, and then those of the glass */
    int count, opaque;                /* how many vertices there are, and how many are the first */
    const struct mesh *glass;         /* or NULL */
    double reach;
    struct label placed[MAX_LABELS];
    int placed_count;
};

double labels_width(struct point point)
{
    return svg_width(titles_point(point).chars) + 2;
}

static double distance(struct spot a, struct spot b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

static bool has_leader(const struct label *label)
{
    return distance(label->foot, label->vertex) > 0;
}

/* Whether a line along this direction passes between the label and all the spots, with room to
 * spare. */
static bool separates(struct spot along, const struct label *label, const struct spot *spots,
                      int count)
{
    const struct spot normal = {along.y, -along.x};
    double low = INFINITY, high = -INFINITY;
    for (int i = 0; i < count; i++) {
        const double offset =
            normal.x * (spots[i].x - label->middle.x) + normal.y * (spots[i].y - label->middle.y);
        low = fmin(low, offset);
        high = fmax(high, offset);
    }
    return fmax(low, -high) > fabs(normal.x) * label->half.x + fabs(normal.y) * label->half.y +
                                  CLEARANCE * hypot(normal.x, normal.y);
}

/* Whether the label keeps off the convex hull of the spots. Two convex polygons that are apart have
 * a line between them that is parallel to a side of one. */
static bool is_clear(const struct label *label, const struct spot *spots, int count)
{
    bool clear = separates((struct spot){1, 0}, label, spots, count) ||
                 separates((struct spot){0, 1}, label, spots, count);
    for (int i = 0; i < count; i++)
        for (int j = 0; !clear && j < i; j++)
            clear = separates((struct spot){spots[i].x - spots[j].x, spots[i].y - spots[j].y},
                              label, spots, count);
    return clear;
}

static bool is_free(const struct layout *layout, const struct label *label)
{
    for (int i = 0; i < layout->placed_count; i++) {
        const struct label *other = &layout->placed[i];
        if (fabs(other->middle.x - label->middle.x) <
                other->half.x + label->half.x + 2 * CLEARANCE &&
            fabs(other->middle.y - label->middle.y) < other->half.y + label->half.y + CLEARANCE)
            return false;
    }
    const struct spot *glass = &layout->vertices[layout->opaque];
    for (int from = 0; from < layout->count - layout->opaque; from++)
        for (int to = 0; to < layout->count - layout->opaque; to++)
            if (layout->glass->joined[from][to] &&
                !is_clear(label, (struct spot[]){glass[from], glass[to]}, 2))
                return false;
    return is_clear(label, layout->vertices, layout->opaque);
}

/* The point of the label's rectangle that is nearest to a spot. */
static struct spot nearest(const struct label *label, struct spot spot)
{
    return (struct spot){
        fmin(fmax(spot.x, label->middle.x - label->half.x), label->middle.x + label->half.x),
        fmin(fmax(spot.y, label->middle.y - label->half.y), label->middle.y + label->half.y)};
}

/* How many things could tie the label to the wrong vertex, or hide its leader. */
static int clashes(const struct layout *layout, const struct label *label, int vertex)
{
    const struct spot *spots = layout->vertices;
    const struct spot leader[2] = {label->vertex, label->foot};
    int count = 0;
    for (int i = 0; i < layout->count; i++) {
        if (i == vertex)
            continue;
        count += distance(spots[i], nearest(label, spots[i])) < 2.5 * NEAR;
        if (has_leader(label)) {
            const double turn = atan2(spots[i].y - leader[0].y, spots[i].x - leader[0].x) -
                                atan2(leader[1].y - leader[0].y, leader[1].x - leader[0].x);
            count += cos(turn) > cos(11 * DEGREE); /* it would run along an edge */
        }
    }
    for (int i = 0; i < layout->placed_count; i++) {
        const struct label *other = &layout->placed[i];
        count += !is_clear(other, leader, 2);
        count += !is_clear(label, (struct spot[]){other->vertex, other->foot}, 2);
    }
    return count;
}

/* Moves a label so that its rectangle is `gap` away from its vertex in this direction. The
 * rectangle slides along its side as the direction turns, so that it is centred when it is straight
 * above or beside the vertex. */
static void move_label(struct label *label, double angle, double gap)
{
    const double dx = cos(angle), dy = sin(angle), stretch = 1 / fmax(fabs(dx), fabs(dy));
    const struct spot foot = {label->vertex.x + gap * dx, label->vertex.y + gap * dy};
    label->middle =
        (struct spot){foot.x + dx * stretch * label->half.x, foot.y + dy * stretch * label->half.y};
    label->foot = gap > NEAR + RING_STEP ? foot : label->vertex;
}

static struct label place(const struct layout *layout, struct label label, int vertex)
{
    const double outwards = atan2(label.vertex.y, label.vertex.x);
    struct label best = label;
    double best_cost = INFINITY;
    for (int ring = 0; NEAR + ring * RING_STEP < best_cost; ring++)
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            const double gap = NEAR + ring * RING_STEP,
                         angle = direction * (360.0 / DIRECTIONS) * DEGREE;
            move_label(&label, angle, gap);
            const double overhang = fmax(0, fabs(label.middle.x) + label.half.x - layout->reach);
            double cost = gap + LEADER_COST * has_leader(&label) + OVERHANG_COST * overhang +
                          INWARD_COST * (1 - cos(angle - outwards));
            if (cost >= best_cost || !is_free(layout, &label))
                continue;
            cost += CLASH_COST * clashes(layout, &label, vertex);
            if (cost < best_cost - 1e-9) {
                best = label;
                best_cost = cost;
            }
        }
    return best;
}

/* The vertex that is farthest from the middle chooses first, since one inside the outline needs a
 * leader anyway. Distances are rounded, so that rounding errors do not decide between equals. */
static int64_t urgency(const struct label *label)
{
    return llround(distance(label->vertex, (struct spot){0, 0}));
}

void labels_place(struct labels *labels, const struct camera *camera, const struct scene *scene,
                  bool with_glass, double reach)
{
    labels->count = 0;
    struct layout layout = {.opaque = scene->bodies->vertices.count,
                            .glass = scene->count > 1 ? &scene->bodies[1].mesh : NULL,
                            .reach = reach};
    for (int i = 0; i < scene->count; i++)
        for (int j = 0; j < scene->bodies[i].vertices.count; j++) {
            const struct point point = scene->bodies[i].vertices.points[j];
            const struct vector seen = camera_project(camera, scene, point);
            const struct spot vertex = {seen.x, seen.y};
            layout.vertices[layout.count++] = vertex;
            if (i == 0 || with_glass)
                labels->of[labels->count++] =
                    (struct label){.point = point,
                                   .of_glass = scene->bodies[i].glass,
                                   .vertex = vertex,
                                   .half = {labels_width(point) / 2, SVG_LINE / 2}};
        }

    bool placed[MAX_LABELS] = {false};
    while (layout.placed_count < labels->count) {
        int next = 0;
        for (int i = 0; i < labels->count; i++)
            if (!placed[i] &&
                (placed[next] || urgency(&labels->of[i]) > urgency(&labels->of[next])))
                next = i;
        labels->of[next] = place(&layout, labels->of[next], next);
        layout.placed[layout.placed_count++] = labels->of[next];
        placed[next] = true;
    }
}

static struct spot moved(struct spot spot, struct spot by)
{
    return (struct spot){spot.x + by.x, spot.y + by.y};
}

/* The white rectangle hides the grid behind the text. */
void labels_draw(struct output *output, const struct labels *labels, struct spot origin)
{
    for (int i = 0; i < labels->count; i++) {
        const struct label *label = &labels->of[i];
        const struct spot middle = moved(label->middle, origin);
        output_format(output,
                      "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"3\" "
                      "fill=\"white\"/>\n",
                      middle.x - label->half.x, middle.y - label->half.y, 2 * label->half.x,
                      2 * label->half.y);
        svg_text(output, middle,
                 label->of_glass ? SVG_CENTRED " fill=\"" SVG_GLASS "\"" : SVG_CENTRED,
                 titles_point(label->point).chars);
        if (has_leader(label))
            svg_line(output, moved(label->vertex, origin), moved(label->foot, origin),
                     "class=\"leader\" stroke=\"" SVG_ACCENT "\"");
    }
}
