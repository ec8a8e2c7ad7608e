#include "query/walk.h"

#include <math.h>

/* To read and check a frame costs about as much as to look at this many figures. */
#define FRAME_EFFORT 16

/* The effort between two pauses, which is about a tenth of a second. */
#define PAUSE_EFFORT (1 << 20)

static bool has_multiplier(struct multipliers multipliers)
{
    return multipliers_next(&multipliers);
}

/* The odd sides that are not covered, and have a plane with a selected squared side. A side is
 * built with its divisors, so one squared side needs only the largest. */
static struct need need_planes(const struct sides *covered, const struct selection *selection)
{
    int64_t least = 0, most = 0;
    bool all_divide = true;
    for (int64_t d = (shape_last_d(selection->shape, selection_last(selection)) - 1) | 1; d > 0;
         d -= 2)
        if (!(d <= covered->last && covered->has[d]) &&
            has_multiplier(selection_multipliers(selection, d))) {
            least = d;
            most = integer_max(most, d);
            all_divide &= most % d == 0;
        }
    return most == 0 ? need_catalog() : need_sides(all_divide ? most : least, most);
}

struct need walk_need(const struct catalog *catalog, const struct selection *selection)
{
    const enum shape shape = selection->shape;
    if (!shape_is_solid(shape))
        return need_planes(&catalog->sides, selection);
    const int64_t first = shape_last_d(shape, selection->first - 1) + 1;
    const int64_t last = shape_last_d(shape, selection_last(selection));
    return first <= last ? need_sides(first, last) : need_catalog();
}

void walk_open(struct walk *walk, const struct catalog *catalog, const struct selection *selection,
               struct error *error)
{
    *walk = (struct walk){
        .ok = true, .catalog = catalog, .selection = *selection, .error = error, .d = -1};
}

bool walk_close(struct walk *walk)
{
    if (walk->watcher != NULL)
        walk->watcher->tell(walk->watcher->context, 1);
    side_classes_clear(&walk->side);
    return walk->ok;
}

static int64_t last_side(const struct walk *walk)
{
    return integer_min(walk->catalog->sides.last,
                       shape_last_d(walk->selection.shape, selection_last(&walk->selection)));
}

/* Reads the next side that can have a selected figure. False at the end, and after a failure. */
static bool next_side(struct walk *walk)
{
    const struct selection *selection = &walk->selection;
    const struct sides *covered = &walk->catalog->sides;
    const int64_t last = last_side(walk);
    while (walk->d + 2 <= last) {
        walk->d += 2;
        if (!covered->has[walk->d] || (selection->k != 0 && walk->d % selection->k != 0))
            continue;
        walk->multipliers = selection_multipliers(selection, walk->d);
        if (has_multiplier(walk->multipliers)) {
            walk->next = 0;
            walk->ok =
                side_classes_read(&walk->side, &walk->catalog->database, walk->d, walk->error);
            return walk->ok;
        }
    }
    return false;
}

/* An estimate. A side has about (d + 6) / 20 frames. Each of them has about one polygon for each
 * norm, or one solid for each square among the norms. */
static double share_done(const struct walk *walk)
{
    const struct family *family = &walk->family;
    const double reached =
        (double)(family->current.i * family->current.i) / (double)family->first.high;
    const double of_frame = (family->seed + fmin(1, reached)) / fmax(1, family->count);
    const double of_side = ((double)walk->next - 1 + of_frame) / (double)walk->side.census.classes;
    double done = 0, all = 0;
    for (int64_t d = 1, last = last_side(walk); d <= last; d += 2) {
        const struct multipliers ring = selection_multipliers(&walk->selection, d);
        const double norms = fmax(0, (double)(ring.high - ring.low + 1));
        const double effort =
            norms == 0 ? 0 : (double)(d + 6) * (FRAME_EFFORT + (ring.planar ? norms : sqrt(norms)));
        all += effort;
        done += d < walk->d ? effort : d == walk->d ? of_side * effort : 0;
    }
    return fmin(done / all, 0.999);
}

/* One side can take minutes, and a host of the extension can interrupt only a statement. So a
 * pause runs one. */
static void pause_walk(struct walk *walk)
{
    walk->effort = 0;
    if (walk->watcher != NULL)
        walk->watcher->tell(walk->watcher->context, share_done(walk));
    walk->ok = database_run(&walk->catalog->database, "SELECT 1", NULL, walk->error);
}

/* A solid whose side is not covered is passed over, since that side could be shown only in part. */
static bool is_selected(const struct walk *walk)
{
    const struct selection *selection = &walk->selection;
    const struct specimen *specimen = &walk->specimen;
    return (walk->ignores_fit || grid_copies(&selection->grid, specimen) > 0) &&
           (selection->dilations == ALL_SIZES ||
            (selection->dilations == ONLY_IRREDUCIBLE) == (specimen_dilation(specimen) == 1)) &&
           (!shape_is_solid(selection->shape) || walk->catalog->sides.has[specimen->i * walk->d]);
}

bool walk_next(struct walk *walk)
{
    while (walk->ok) {
        if (walk->effort >= PAUSE_EFFORT) {
            pause_walk(walk);
        } else if (family_next(&walk->family, &walk->specimen)) {
            walk->effort++;
            if (is_selected(walk))
                return true;
        } else if (walk->next < walk->side.census.classes || next_side(walk)) {
            walk->effort += FRAME_EFFORT;
            family_begin(&walk->family, &walk->selection, &walk->side.records[walk->next++],
                         &walk->multipliers);
        } else {
            break;
        }
    }
    return false;
}
