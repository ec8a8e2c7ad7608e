/* The commands of the program: their help, what they accept, and what they do. */
#ifndef OCTDB_CLI_COMMAND_H
#define OCTDB_CLI_COMMAND_H

#include "cli/options.h"
#include "write/table.h"

/* What a command is run with. */
struct request {
    const struct options *options;
    const char *path; /* of the catalog */
    enum format format;
    const struct row_style *rows; /* how its format writes a table */
    struct output *output;
};

struct command {
    const char *name;
    const char *summary; /* one line, for `octdb --help` */
    const char *help; /* for `octdb NAME --help`: the usage and what it does; the options follow */
    const char *example;

    const char *operand;     /* what its one operand is called, or NULL if it takes none */
    word_list *operand_word; /* the words that it takes, or NULL for any */
    unsigned instead;        /* the options that take the operand's place */
    unsigned options;        /* all that it takes, besides --db and --format */
    bool only_solids;        /* whether its --shape leaves out the polygons */

    unsigned formats; /* those that --format offers; none if it has no such option */
    enum format default_format;
    bool (*run)(const struct request *request, struct error *error);
};

extern const struct command command_build, command_count, command_bfile, command_list, command_show,
    command_identify, command_sql, command_shell, command_verify, command_info;

/* All of them, and then NULL. */
extern const struct command *const commands[];

/* The set of all its options. */
unsigned command_options(const struct command *command);

/* The set of choices that it allows for an option. */
unsigned command_choices(const struct command *command, enum option_id id);

/* These write the help, from the tables of commands and options. */
void help_overview(struct output *output);
void help_command(const struct command *command, struct output *output);

#endif
