/* The options by which `list` and `count` choose a shape and its sides. */
#ifndef OCTDB_CLI_SELECTION_H
#define OCTDB_CLI_SELECTION_H

#include "cli/options.h"
#include "geometry/family.h"

#define SELECTION_OPTIONS                                                                          \
    (OPTION_BIT(OPTION_SHAPE) | OPTION_BIT(OPTION_D) | OPTION_BIT(OPTION_SIDE2))

/* Selects every class of the chosen shape that has the chosen sides, dilations included. */
bool selection_read(const struct options *options, struct selection *selection,
                    struct error *error);

static inline bool selection_has_sides(const struct options *options)
{
    return options_has(options, OPTION_D) || options_has(options, OPTION_SIDE2);
}

#endif
