#include "geometry/copies.h"

#include <string.h>

#include "geometry/orbit.h"

void copies_begin(struct copies *copies, const struct figure *figure, const struct grid *grid)
{
    struct orbit orbit;
    orbit_in_box(figure, &orbit);
    copies->grid = *grid;
    copies->count = orbit_turn(&orbit, copies->images);
    copies->begun = 0;
    memset(copies->gaps, 0, sizeof copies->gaps); /* from which advance() finds no next place */
}

/* Shares `left` among the gaps from `first` on, so that the earlier ones are as small as can be. */
static void fill(const struct places *places, int64_t *gaps, int first, int64_t left)
{
    for (int i = GAPS - 1; i >= first; i--) {
        gaps[i] = integer_min(left, places->most[i]);
        left -= gaps[i];
    }
}

/* The gaps count up like an odometer: the last one that can grow takes 1 from those after it. */
static bool advance(const struct places *places, int64_t *gaps)
{
    int64_t later = 0;
    for (int i = GAPS - 1; i >= 0; i--) {
        if (later > 0 && gaps[i] < places->most[i]) {
            gaps[i]++;
            fill(places, gaps, i + 1, later - 1);
            return true;
        }
        later += gaps[i];
    }
    return false;
}

/* Moves to the first place of the next set that has one. False at the end. */
static bool next_set(struct copies *copies)
{
    while (copies->begun < PARITIES * copies->count) {
        const int set = copies->begun++;
        const struct figure *image = &copies->images[set / PARITIES];
        const struct places places = grid_places(&copies->grid, image, set % PARITIES);
        if (heights_shortfall(&places) > 0)
            continue;
        copies->places = places;
        fill(&places, copies->gaps, 0, places.total);
        return true;
    }
    return false;
}

bool copies_next(struct copies *copies, struct figure *vertices)
{
    if (!advance(&copies->places, copies->gaps) && !next_set(copies))
        return false;
    *vertices = copies->images[(copies->begun - 1) / PARITIES];
    figure_translate(vertices, grid_translation(&copies->grid, &copies->places, copies->gaps));
    return true;
}
