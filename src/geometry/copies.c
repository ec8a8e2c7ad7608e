#include "geometry/copies.h"

#include "geometry/orbit.h"

void copies_begin(struct copies *copies, const struct specimen *specimen, const struct grid *grid)
{
    const struct figure figure = span_figure(&specimen->span, specimen->shape);
    struct orbit orbit;
    orbit_in_box(&figure, &orbit);
    copies->grid = *grid;
    copies->count = orbit_turn(&orbit, copies->images);
    copies->begun = copies->rooms_left = 0;
}

/* Shares `left` among the gaps from `first` on, so that the earlier ones are as small as can be. */
static void fill(const struct room *room, int64_t *gaps, int first, int64_t left)
{
    for (int i = GAPS - 1; i >= first; left -= gaps[i--])
        gaps[i] = integer_min(left, room->most[i]);
}

/* The gaps count up like an odometer: the last one that can grow takes 1 from those after it. */
static bool advance(const struct room *room, int64_t *gaps)
{
    int64_t later = 0;
    for (int i = GAPS - 1; i >= 0; later += gaps[i--])
        if (later > 0 && gaps[i] < room->most[i]) {
            gaps[i]++;
            fill(room, gaps, i + 1, later - 1);
            return true;
        }
    return false;
}

/* Moves to the first place in the next room. False at the end. */
static bool next_room(struct copies *copies)
{
    copies->rooms_left -= copies->rooms_left > 0;
    while (copies->rooms_left == 0) {
        if (copies->begun == copies->count)
            return false;
        copies->rooms_left =
            grid_rooms(&copies->grid, &copies->images[copies->begun++], copies->rooms);
    }
    const struct room *room = &copies->rooms[copies->rooms_left - 1];
    fill(room, copies->gaps, 0, room->total);
    return true;
}

bool copies_next(struct copies *copies, struct figure *vertices)
{
    if (!(copies->rooms_left > 0 &&
          advance(&copies->rooms[copies->rooms_left - 1], copies->gaps)) &&
        !next_room(copies))
        return false;
    *vertices = copies->images[copies->begun - 1];
    figure_translate(
        vertices,
        grid_translation(&copies->grid, &copies->rooms[copies->rooms_left - 1], copies->gaps));
    return true;
}
