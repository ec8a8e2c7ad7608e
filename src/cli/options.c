#include "cli/options.h"

#include <string.h>

#include "cli/suggest.h"
#include "draw/drawing.h"
#include "generate/classes/classes.h"
#include "write/table.h"

static const char *format_name(int i)
{
    return i < FORMAT_COUNT ? formats[i].name : NULL;
}

static const char *method_name(int i)
{
    static const char *const names[] = {
        [METHOD_QUATERNION] = "quaternion", [METHOD_PAPER] = "paper", NULL};
    return names[i];
}

static const char *shape_name(int i)
{
    return i < SHAPE_COUNT ? shapes[i].name : NULL;
}

static const char *shape_plural(int i)
{
    return shapes[i].plural;
}

/* A command calls its plain output either "text" or "table", and never offers both. So that nobody
 * need remember which, each of the two words is accepted for the other. */
static const char *format_synonym(int i)
{
    return i == FORMAT_TEXT    ? formats[FORMAT_TABLE].name
           : i == FORMAT_TABLE ? formats[FORMAT_TEXT].name
                               : NULL;
}

/* The rows are in the order of enum option_id, which is alphabetical. */
/* clang-format off */
const struct option_facts option_table[] = {
    {"--bare", .help = "with svg, leave out the title and the caption", .needs_svg = true},
    {"--check", "FILE",
     .help = "compare a b-file instead, and exit with 1 if a term differs; - is standard input"},
    {"--copies", .help = "with --fits, every figure where it lies in the grid",
     .needs = OPTION_BIT(OPTION_FITS)},
    {"--counts-only", .help = "extend the counts of one shape in one grid, and store no classes"},
    {"--d", "D|A..B", .help = "the solids of side d*sqrt(2), or cubes of side d"},
    {"--db", "FILE", .help = "the catalog; else $OCTDB_DB, else octahedra.db"},
    {"--dilations", .help = "the reducible ones too: each class times a factor t"},
    {"--dual", .help = "with svg, draw an octahedron inside its dual cube", .needs_svg = true},
    {"--explain", .help = "list what each class and dilation contributes"},
    {"--file", "FILE", .help = "read the statements from a file"},
    {"--fits", "N", .help = "those that fit in the grid of size N, or in a box AxBxC"},
    {"--format", "F", .help = "the format of the output", .choice = format_name,
     .synonym = format_synonym},
    {"--grid", "N", .help = "evaluate N(O,k) at k = N"},
    {"--help", .help = "this help, or after a command, that command's"},
    {"--in", "GRID", .help = "the kind of grid", .choice = grid_name,
     .needs = OPTION_BIT(OPTION_FITS) | OPTION_BIT(OPTION_COUNTS_ONLY)},
    {"--k", "K", .help = "the solids whose octahedron has a face with this k"},
    {"--limit", "L", .help = "at most L rows"},
    {"--method", "M", .help = "the method that finds the classes", .choice = method_name},
    {"--orbit", .help = "give all its omega images in the box"},
    {"--overlay", .help = "with svg and --orbit, draw all the images in their one box",
     .needs = OPTION_BIT(OPTION_ORBIT), .needs_svg = true},
    {"--quiet", .help = "no progress and no summary of a build; no progress and no notices of a query"},
    {"--scale", "T", .help = "dilate it by T"},
    {"--shape", "S", .help = "the shape of the figures", .alias = "--solid",
     .choice = shape_name, .synonym = shape_plural},
    {"--side2", "Q|A..B",
     .help = "the figures with this squared side: 49 for a side of 7; for an octahedron of side "
             "7*sqrt(2), give 98, or --d 7"},
    {"--threads", "T", .help = "threads that compute; never more than the default, one for each core"},
    {"--upto", "N", .help = "the last d, n or index"},
    {"--version", .help = "the version"},
    {"--view", "AZ,EL", .needs_svg = true,
     .help = "with svg, the viewpoint in degrees: its azimuth from the x axis towards the y axis, "
             "and its elevation above the xy plane"},
};
/* clang-format on */
_Static_assert(COUNT_OF(option_table) == OPTION_COUNT, "each option has a row");

/* An option starts with a dash, but so do three kinds of operand: "-" alone, a negative number, and
 * a query that starts with an SQL comment. A query is known by a space before any "=". */
static bool is_option(const char *word)
{
    return word[0] == '-' && strchr("0123456789.", word[1]) == NULL &&
           strcspn(word, " \t\n") >= strcspn(word, "=");
}

static void add_operand(struct options *options, const char *word)
{
    if (options->command == NULL)
        options->command = word;
    else if (options->operand == NULL)
        options->operand = word;
    else if (options->surplus == NULL)
        options->surplus = word;
}

bool options_refuse_unknown(const struct options *options, unsigned set, struct error *error)
{
    const char *word = options->unknown;
    struct suggestion suggestion = {.typed = word, .length = strcspn(word, "=")};
    for (enum option_id id = 0; id < OPTION_COUNT; id++)
        if ((set & OPTION_BIT(id)) != 0)
            suggestion_consider(&suggestion, option_table[id].name, option_table[id].help);
    error_set(error, ERROR_USAGE, "unknown option '%.40s'", word);
    suggestion_append(&suggestion, error);
    return false;
}

/* Whether the word starts with this whole name. Abbreviations are refused, because a later release
 * could not add an option without breaking some of them. */
static bool has_name(const char *word, const char *name)
{
    return name != NULL && strcspn(word, "=") == strlen(name) &&
           strncmp(word, name, strlen(name)) == 0;
}

static bool is_choice(const struct option_facts *option, int i, const char *word)
{
    const char *synonym = option->synonym != NULL ? option->synonym(i) : NULL;
    return strcmp(word, option->choice(i)) == 0 || (synonym != NULL && strcmp(word, synonym) == 0);
}

static bool mean_the_same(const struct option_facts *option, const char *a, const char *b)
{
    for (int i = 0; option->choice != NULL && option->choice(i) != NULL; i++)
        if (is_choice(option, i, a) && is_choice(option, i, b))
            return true;
    return strcmp(a, b) == 0;
}

/* Reads the option at **words, and moves to its value if that is the next word. */
static bool take_option(char ***words, struct options *options, struct error *error)
{
    const char *word = strcmp(**words, "-h") == 0 ? "--help" : **words;
    const struct option_facts *option = option_table;
    while (!has_name(word, option->name) && !has_name(word, option->alias))
        if (++option == option_table + OPTION_COUNT) {
            options->unknown = options->unknown != NULL ? options->unknown : word;
            return true;
        }

    const char *name = has_name(word, option->name) ? option->name : option->alias;
    const char *value = word + strlen(name);
    if (option->value == NULL && *value == '=')
        return FAIL_USAGE(error, "option %s takes no value; give it alone", name);
    if (option->value != NULL) {
        value = *value == '=' ? value + 1 : *++*words;
        if (value == NULL || *value == '\0' || strncmp(value, "--", 2) == 0)
            return FAIL_USAGE(error, "option %s needs a value; see: octdb --help", name);
    }
    const ptrdiff_t id = option - option_table;
    if (options->values[id] != NULL && !mean_the_same(option, options->values[id], value))
        options->replaced[id] = options->values[id];
    options->names[id] = name;
    options->values[id] = value;
    return true;
}

bool options_parse(int argc, char **argv, struct options *options, struct error *error)
{
    *options = (struct options){0};
    bool only_operands = false;
    for (char **word = argv + 1; word < argv + argc; word++) {
        if (only_operands || !is_option(*word))
            add_operand(options, *word);
        else if (strcmp(*word, "--") == 0)
            only_operands = true;
        else if (!take_option(&word, options, error))
            return false;
    }
    return true;
}

bool options_check_effect(const struct options *options, unsigned offered, bool is_svg,
                          struct error *error)
{
    for (enum option_id id = 0; id < OPTION_COUNT; id++) {
        if (!options_has(options, id))
            continue;
        const struct option_facts *option = &option_table[id];
        struct text lacking =
            text_format("%s", option->needs_svg && !is_svg ? " --format svg" : "");
        for (enum option_id other = 0; other < OPTION_COUNT; other++) {
            const char *value = option_table[other].value;
            if ((option->needs & offered & OPTION_BIT(other)) != 0 && !options_has(options, other))
                text_append(&lacking, " %s%s%s", option_table[other].name, value != NULL ? " " : "",
                            value != NULL ? value : "");
        }
        if (*lacking.chars != '\0')
            return FAIL_USAGE(error, "%s has no effect here; drop it, or end the command with%s",
                              option->name, lacking.chars);
    }
    return true;
}

bool options_number(const struct options *options, enum option_id id, struct range allowed,
                    int64_t *value, struct error *error)
{
    return !options_has(options, id) ||
           arguments_number(options->values[id], options->names[id], allowed, value, error);
}

static bool options_range(const struct options *options, enum option_id id, struct range allowed,
                          struct range *range, struct error *error)
{
    return !options_has(options, id) ||
           arguments_range(options->values[id], options->names[id], allowed, range, error);
}

struct text options_list_choices(enum option_id id, unsigned allowed, int usual)
{
    int count = 0;
    while (option_table[id].choice(count) != NULL)
        count++;
    allowed &= (1U << count) - 1;
    struct text list = {""};
    for (int i = 0; i < count; i++)
        if ((allowed >> i & 1) != 0)
            text_append(&list, "%s%s%s",
                        *list.chars == '\0' ? ""
                        : allowed >> i == 1 ? " or "
                                            : ", ",
                        option_table[id].choice(i), i == usual ? " (the default)" : "");
    return list;
}

bool options_choice(const struct options *options, enum option_id id, unsigned allowed, int *choice,
                    struct error *error)
{
    if (!options_has(options, id))
        return true;
    for (int i = 0; option_table[id].choice(i) != NULL; i++)
        if ((allowed >> i & 1) != 0 && is_choice(&option_table[id], i, options->values[id])) {
            *choice = i;
            return true;
        }
    return FAIL_USAGE(error, "%s cannot be '%.40s' here; choose %s", options->names[id],
                      options->values[id], options_list_choices(id, allowed, -1).chars);
}

bool options_shape(const struct options *options, enum shape *shape, struct error *error)
{
    int choice = (int)*shape;
    const bool ok = options_choice(options, OPTION_SHAPE, EVERY_CHOICE, &choice, error);
    *shape = (enum shape)choice;
    return ok;
}

bool options_drawing(const struct options *options, enum shape shape,
                     struct drawing_options *drawing, struct error *error)
{
    *drawing = (struct drawing_options){.view.fixed = options_has(options, OPTION_VIEW),
                                        .bare = options_has(options, OPTION_BARE),
                                        .dual = options_has(options, OPTION_DUAL),
                                        .overlay = options_has(options, OPTION_OVERLAY)};
    if (drawing->dual && shape != SHAPE_OCTAHEDRON)
        return FAIL_USAGE(error, "--dual is for an octahedron; drop it to draw the %s",
                          shapes[shape].name);
    return !drawing->view.fixed ||
           arguments_view(options->values[OPTION_VIEW], &drawing->view.azimuth,
                          &drawing->view.elevation, error);
}

bool options_selection(const struct options *options, struct selection *selection,
                       struct error *error)
{
    enum shape shape = SHAPE_OCTAHEDRON;
    if (!options_shape(options, &shape, error))
        return false;
    if (!shape_is_solid(shape) && options_has(options, OPTION_D))
        return FAIL_USAGE(error, "--d is for the solids; choose %s by their squared side, --side2",
                          shapes[shape].plural);

    *selection = selection_of_shape(shape);
    struct range side2 = {selection->first, selection->last}, d = {1, MAX_SIDE_D};
    if (!options_range(options, OPTION_SIDE2, side2, &side2, error) ||
        !options_range(options, OPTION_D, d, &d, error))
        return false;
    selection->first = integer_max(side2.first, shape_side2(shape, d.first));
    selection->last = integer_min(side2.last, shape_side2(shape, d.last));
    selection->by_side = options_has(options, OPTION_D) || options_has(options, OPTION_SIDE2);
    return true;
}

bool options_grid(const struct options *options, const char *size, const char *what,
                  int64_t cubic_limit, struct grid *grid, struct range *sizes, struct error *error)
{
    int kind = GRID_CUBE;
    if (!options_choice(options, OPTION_IN, EVERY_CHOICE, &kind, error))
        return false;
    if (arguments_is_box(size)) {
        struct point sides;
        if (!arguments_box(size, MAX_CLASS_D, sides.at, error))
            return false;
        *grid = grid_box(sides);
        return !options_has(options, OPTION_IN) ||
               FAIL_USAGE(error, "a box is a grid of its own; drop --in, or give one size N");
    }
    *grid = (struct grid){.kind = (enum grid_kind)kind};
    const struct range allowed = {0, grid_limit(grid->kind, cubic_limit)};
    if (sizes == NULL)
        return arguments_number(size, what, allowed, &grid->n, error);
    const bool ok = arguments_range(size, what, allowed, sizes, error);
    grid->n = sizes->last;
    return ok;
}
