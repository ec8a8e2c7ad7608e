#include "query/walk.h"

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
    return most == 0 ? (struct need){.kind = NEED_CATALOG}
                     : need_sides(all_divide ? most : least, most);
}

struct need walk_need(const struct sides *covered, const struct selection *selection)
{
    const enum shape shape = selection->shape;
    if (!shape_is_solid(shape))
        return need_planes(covered, selection);
    const int64_t first = shape_last_d(shape, selection->first - 1) + 1;
    const int64_t last = shape_last_d(shape, selection_last(selection));
    return first <= last ? need_sides(first, last) : (struct need){.kind = NEED_CATALOG};
}

void walk_open(struct walk *walk, const struct catalog *catalog, const struct selection *selection,
               struct error *error)
{
    *walk = (struct walk){
        .ok = true, .catalog = catalog, .selection = *selection, .error = error, .d = -1};
}

bool walk_close(struct walk *walk)
{
    side_classes_clear(&walk->side);
    return walk->ok;
}

/* Reads the next side that can have a selected figure. False at the end, and after a failure. */
static bool next_side(struct walk *walk)
{
    const struct selection *selection = &walk->selection;
    const struct sides *covered = &walk->catalog->sides;
    const int64_t last =
        integer_min(covered->last, shape_last_d(selection->shape, selection_last(selection)));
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

/* A side that is not covered could be shown only in part. */
static bool is_covered(const struct walk *walk)
{
    return !shape_is_solid(walk->selection.shape) ||
           walk->catalog->sides.has[walk->specimen.t * walk->d];
}

bool walk_next(struct walk *walk)
{
    while (walk->ok) {
        while (family_next(&walk->family, &walk->specimen))
            if (is_covered(walk))
                return true;
        if (walk->next == walk->side.census.classes && !next_side(walk))
            break;
        family_begin(&walk->family, &walk->selection, &walk->side.records[walk->next++],
                     &walk->multipliers);
    }
    return false;
}
