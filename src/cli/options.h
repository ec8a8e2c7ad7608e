/* The table of options, from which parsing, help and completion are all made, and the functions
 * that take a command line apart with it. */
#ifndef OCTDB_CLI_OPTIONS_H
#define OCTDB_CLI_OPTIONS_H

#include <stddef.h>

#include "cli/arguments.h"
#include "geometry/family.h"
#include "support/text.h"

enum option_id {
    OPTION_BARE,
    OPTION_CHECK,
    OPTION_COPIES,
    OPTION_COUNTS_ONLY,
    OPTION_D,
    OPTION_DB,
    OPTION_DILATIONS,
    OPTION_DUAL,
    OPTION_EXPLAIN,
    OPTION_FILE,
    OPTION_FITS,
    OPTION_FORMAT,
    OPTION_GRID,
    OPTION_HELP,
    OPTION_IN,
    OPTION_K,
    OPTION_LIMIT,
    OPTION_METHOD,
    OPTION_ORBIT,
    OPTION_OVERLAY,
    OPTION_QUIET,
    OPTION_SCALE,
    OPTION_SHAPE,
    OPTION_SIDE2,
    OPTION_THREADS,
    OPTION_UPTO,
    OPTION_VERSION,
    OPTION_VIEW,
    OPTION_COUNT
};

/* A set of options has one bit for each. */
#define OPTION_BIT(id) (1U << (unsigned)(id))
_Static_assert(OPTION_COUNT <= 32, "a set of options is an unsigned");

/* Gives the word at place i of a list, and NULL at its end. */
typedef const char *word_list(int i);

struct option_facts {
    const char *name;   /* with its two dashes */
    const char *value;  /* what its value is called, or NULL if it takes none */
    const char *help;   /* what it means; a command's help lists an option's choices instead */
    const char *alias;  /* another name, or NULL */
    word_list *choice;  /* the words that it takes, or NULL for any */
    word_list *synonym; /* another word for a choice; it or its result may be NULL */
    unsigned needs;     /* the options without which it would have no effect */
    bool needs_svg;     /* whether it has an effect only on a drawing */
};

/* It is indexed by enum option_id. */
extern const struct option_facts option_table[];

struct drawing_options;

/* A command line, taken apart. Each string is NULL if it was not given. */
struct options {
    const char *command, *operand;
    const char *surplus;                /* the first word after those two */
    const char *unknown;                /* the first option that the table lacks */
    const char *values[OPTION_COUNT];   /* "" for an option that takes no value */
    const char *names[OPTION_COUNT];    /* the name or alias by which each was given */
    const char *replaced[OPTION_COUNT]; /* an earlier value that differs from the last */
};

/* Options may stand anywhere. A word such as -5 is an operand. */
bool options_parse(int argc, char **argv, struct options *options, struct error *error);

/* Refuses options->unknown, and suggests one of a set of options in its place. */
bool options_refuse_unknown(const struct options *options, unsigned set, struct error *error);

/* Refuses an option that would have no effect, and names all that it lacks of the set that the
 * command offers. */
bool options_check_effect(const struct options *options, unsigned offered, bool is_svg,
                          struct error *error);

static inline bool options_has(const struct options *options, enum option_id id)
{
    return options->values[id] != NULL;
}

/* A set of an option's choices has one bit for each. */
#define EVERY_CHOICE (~0U)

/* Lists the allowed choices, as in "text (the default), csv or json". The choice `usual` is marked
 * as the default, and -1 marks none. */
struct text options_list_choices(enum option_id id, unsigned allowed, int usual);

/* These read an option's value. If it was not given, they leave the result as it is. */
bool options_number(const struct options *options, enum option_id id, struct range allowed,
                    int64_t *value, struct error *error);
bool options_choice(const struct options *options, enum option_id id, unsigned allowed, int *choice,
                    struct error *error);
bool options_shape(const struct options *options, enum shape *shape, struct error *error);

/* Reads --view, --bare, --dual and --overlay for a drawing of figures of this shape. */
bool options_drawing(const struct options *options, enum shape shape,
                     struct drawing_options *drawing, struct error *error);

/* The options by which `list` and `count` choose a shape, its sides and a kind of grid. */
#define SELECTION_OPTIONS                                                                          \
    (OPTION_BIT(OPTION_SHAPE) | OPTION_BIT(OPTION_D) | OPTION_BIT(OPTION_SIDE2) |                  \
     OPTION_BIT(OPTION_IN))

/* Selects every class of the chosen shape that has the chosen sides, dilations included. */
bool options_selection(const struct options *options, struct selection *selection,
                       struct error *error);

/* Reads a grid from --in and its size, which `what` names: a box, or else a number. With `sizes` it
 * may be a range too, and the grid is the last. `cubic_limit` is the largest cubic grid. */
bool options_grid(const struct options *options, const char *size, const char *what,
                  int64_t cubic_limit, struct grid *grid, struct range *sizes, struct error *error);

#endif
